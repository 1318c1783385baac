import type { Roster } from '../../../shared/protocol/roster.ts';
import { keyword, keywordLookup } from '../table/row.ts';

/** What a column of a class list holds. `name` is a whole name, or whichever half has no column of its own. */
const listedRole = keywordLookup({
  first: `first-name firstname first given-name given-names forename forenames student-first-name vorname vornamen
    prénom voornaam förnamn fornavn etunimi imię jméno имя 名 ad adı keresztnév roepnaam prenume όνομα`,
  last: `last-name last surname family-name student-last-name nachname familienname apellido apellidos nom-de-famille
    cognome sobrenome apelido achternaam efternamn efternavn etternavn sukunimi nazwisko příjmení фамилия 姓
    soyad soyadı vezetéknév επώνυμο прізвище`,
  name: `name names full-name student students student-name student-names display-name participant learner pupil
    last-name-first-name vollständiger-name teilnehmer teilnehmerin teilnehmer-in studierende schüler nombre nombres
    nombre-completo estudiante alumno nom nom-complet étudiant élève nome naam namn navn фио 姓名 氏名 名前 이름 성명
    nome-completo nome-e-cognome nombre-y-apellidos apellidos-y-nombre nom-et-prénom imię-i-nazwisko ad-soyad aluno nimi`,
  number: `sis-user-id sis-id id-number student-id student-number student-no org-defined-id matriculation-number
    registration-number roll-number roll-no id-nummer matrikelnummer matrikelnr matrikel matrnr sis-benutzer-id número-de-id
    matrícula numéro-d-identification numéro-étudiant codice-identificativo studentnummer 学号 学籍番号 학번
    dni sid matricola nr-albumu numer-albumu öğrenci-no opiskelijanumero`,
  id: 'id user-id',
  username: `username login login-id sis-login-id net-id benutzername anmeldename sis-anmelde-id nombre-de-usuario
    usuario nom-d-utilisateur gebruikersnaam`,
  email: `email email-address mail student-email e-mail-adresse correo correo-electrónico dirección-de-correo
    adresse-de-courriel courriel indirizzo-email endereço-de-email e-mailadres`,
  section: 'section abschnitt sección',
});

export type Role = NonNullable<ReturnType<typeof listedRole>>;

/** Spanish and Portuguese lists give each of a person's two last names a column. */
const ONE_OF_TWO_LAST_NAMES = /^(primer|segundo|1er|2o)?(apellido|sobrenome|apelido)(paterno|materno|1|2)?$/;

/** People other than the student, whose names and addresses a class list may hold too. */
const SOMEONE_ELSE =
  /tutor|advis[eo]r|supervis|mentor|teacher|instructor|lecturer|professor|coach|counsel+or|manager|parent|guardian|mother|father|emergency|partner|sponsor|referee|examiner|grader|betreuer|dozent|lehrer|eltern|notfall|prüfer|profesor|docente|padre|madre|asesor|tuteur|enseignant|genitor|begeleider|(?<!\p{L})(ta|staff|ouders?|kin)(?!\p{L})/iu;

export function isAboutSomeoneElse(heading: string): boolean {
  return SOMEONE_ELSE.test(heading);
}

export function roleOf(heading: string): Role | undefined {
  const role = listedRole(heading) ?? (ONE_OF_TWO_LAST_NAMES.test(keyword(heading)) ? 'last' : undefined);
  // The lookup ignores a remark in brackets, but "Email (parent)" is not the student's.
  return role && role !== 'section' && isAboutSomeoneElse(heading) ? undefined : role;
}

/** The first few columns of this role. */
export function withRole(headings: readonly string[], role: Role): number[] {
  return headings.flatMap((heading, column) => (roleOf(heading) === role ? [column] : [])).slice(0, 4);
}

export function sourceOf(headings: readonly string[]): Roster['source'] {
  const keywords = new Set(headings.map(keyword));
  const roles = new Set(headings.map(roleOf));
  const has = (...some: string[]): boolean => some.some((word) => keywords.has(word));
  if (has('orgdefinedid', 'endoflineindicator')) return 'brightspace';
  if (roles.has('id') && roles.has('section') && headings.some((heading) => /^sis\b/i.test(heading))) return 'canvas';
  if (has('student', 'lastname') && has('id') && has('section')) return 'canvas';
  if (roles.has('username') && has('availability', 'lastaccess', 'childcourseid')) return 'blackboard';
  if (has('idnumber', 'idnummer', 'numerodeid', 'numerodidentification') && roles.has('email')) return 'moodle';
  const identity = headings.filter(roleOf).map(keyword).sort();
  return `${identity}` === 'emailaddress,firstname,lastname' ? 'google-classroom' : 'list';
}
