import type { Question } from '../../../shared/classroom/reading.ts';
import { type Inquiry, OpenQuestion, quote, refuse, type Verdict } from '../inquiry.ts';
import { doubt, rowCorrections, sift, sure } from '../table/corrections.ts';
import { cellOf, isSeries, keyword, keywordLookup, preview, type Row, tally, usedColumns } from '../table/row.ts';
import { type List, nameIn } from './columns.ts';
import { roleOf, sourceOf } from './headings.ts';

const standingOf = keywordLookup({
  student: `student students learner attendee member participant registered web-registered enrolled active auditor
    studierende studierender studentin teilnehmer teilnehmer-in angemeldet zugelassen aktiv estudiante alumno alumna
    matriculado inscrito activo étudiant étudiante inscrit inscrite actif studente iscritto aluno ativo ingeschreven`,
  other: `instructor teacher ta teaching-assistant non-editing-teacher professor lecturer tutor grader observer designer
    organizer organiser staff withdrawn withdrew dropped drop web-drop cancelled inactive suspended deleted
    waitlisted waitlist dozent dozentin dozent-in trainer-in lehrer abgemeldet storniert warteliste exmatrikuliert
    profesor profesora docente baja retirado enseignant enseignante désinscrit abandon ritirato docent uitgeschreven`,
});

const STATUS_HEADING =
  /status|statut|\b(roles?|rolle|rôles?|rol|ruolo|papel|rola|estado|stato|état|situação)(?!\p{L})|роль|статус|状态|役割/iu;

/** Headings of columns that sort students into kinds, none of which is a reason to leave one out. */
const OTHER_HEADING =
  /section|group|grup|groep|team|class|klass|major|minor|program|level|year|gender|sex|geschlecht|pronoun|college|school|campus|depart|institut|facult|studiengang|fach|carrera|course|kurs|curso|city|country|grad|degree|quiz|exam|assign|essay|attend|residen|tutor|advis|teacher|instructor|班|组|クラス/i;

/** More kinds than this in a column are names or subjects, not roles or statuses. */
const MOST_KINDS = 8;

interface Kind {
  text: string;
  rows: Row[];
  /** `usual` is a value that we do not know, but that most rows have. */
  standing: 'student' | 'other' | 'usual' | 'unknown';
}

/** The rows that remain without staff and without students who have left. Values that we do not know are asked about. */
export function withoutOtherStatuses(list: List, names: number[], inquiry: Inquiry): Row[] {
  const columns = usedColumns([{ number: 0, cells: list.headings }]).filter((column) => !names.includes(column));
  const kinds = columns.slice(0, 40).flatMap((column) => kindsIn(list, column));
  const answer = inquiry.answers.without;
  const others = kinds.filter(({ standing }) => standing === 'other');
  const corrected = rowCorrections(inquiry);
  const unknown = kinds.filter(({ standing, rows }) => standing === 'unknown' && !rows.every(corrected));
  const join = (some: Kind[]): string => some.map(({ text }) => text).join('|');
  const singles = kinds.filter(({ standing }) => standing === 'unknown').map((kind) => [...others, kind]);
  const sets = [[...others, ...unknown], others, ...singles].filter((some) => some.length > 0);
  const question: Question = {
    setting: 'without',
    message: `Some rows are marked ${unknown
      .slice(0, 4)
      .map(({ text }) => quote(text))
      .join(' or ')}. Who should be left out of the class?`,
    options: [...new Map(sets.map((some) => [join(some), some]))].map(([value, some]) => ({
      value,
      label: `Leave out ${some.map(({ text }) => text).join(', ')}`,
      example: preview(some.flatMap(({ rows }) => rows.slice(0, 3)).map((row) => nameIn(row, names))),
    })),
  };
  question.options.push({ value: 'none', label: 'Keep everybody', example: '' });
  if (answer === undefined && unknown.length > 0) {
    for (const { text, rows } of [...others, ...unknown]) {
      for (const row of rows.filter((each) => !corrected(each)))
        inquiry.taken.leftOut.set(row.number, { why: `marked “${text}”`, sure: false });
    }
    throw new OpenQuestion(question, 'Delete the rows of those who are not in the class, and then that column.');
  }
  inquiry.settle(question, answer ?? (join(others) || 'none'));
  const marks = new Map<Row, string>();
  for (const { text, rows } of answer === undefined ? others : answeredKinds(list, answer, kinds)) {
    for (const row of rows) marks.set(row, text);
  }
  return sift(list.body, inquiry, (row) => (marks.has(row) ? sure(`marked “${marks.get(row)}”`) : undefined));
}

/** Text in brackets or between stars, or after a dash, a colon or a second comma. */
const REMARK = /[([{*]+([^()[\]{}*]+)|(?: [-–—/]+ |: |,[^,]*, )([^()[\]]+)/gu;

/** Judges a remark that was typed beside a name, as in "Ben Li (dropped)". One with a capital may be a nickname. */
export function remarkInName(row: Row, names: readonly number[]): Verdict | undefined {
  const remarks = names.flatMap((column) =>
    [...cellOf(row, column).matchAll(REMARK)].map((found) => (found[1] ?? found[2]).trim()),
  );
  const isOther = (text: string): boolean => standingOf(text) === 'other';
  const plain = remarks.find(isOther);
  if (plain) return sure(`marked “${plain}”`);
  // Without brackets, only a word in small letters or in capitals stands out from the name, and only if it is long.
  const bare = names.flatMap(
    (column) => cellOf(row, column).match(/(?<=^|[ ,])(\p{Ll}{7,}|\p{Lu}{7,})(?=$|[ ,:])/gu) ?? [],
  );
  const unclear =
    remarks.find(
      (remark) => remark.split(/[ ,]/).some(isOther) || (/^\p{Ll}[\p{L} ]*$/u.test(remark) && !standingOf(remark)),
    ) ?? bare.find(isOther);
  return unclear === undefined ? undefined : doubt(`it is marked “${unclear}”`);
}

function answeredKinds({ body }: List, answer: string, kinds: readonly Kind[]): Pick<Kind, 'text' | 'rows'>[] {
  return (answer === 'none' ? [] : answer.split('|')).flatMap((text) => {
    const isMark = (cell: string): boolean => cell.toLowerCase() === text.trim().toLowerCase();
    const found = kinds.filter((kind) => isMark(kind.text));
    const rows = body.filter(({ cells }) => cells.some(isMark));
    if (rows.length === 0) refuse(`has no row that is marked ${quote(text)}`);
    return found.length > 0 ? found : [{ text, rows }];
  });
}

/** The values of a column that may give a role or a status. None if the column gives something else. */
function kindsIn({ headings, body }: List, column: number): Kind[] {
  const heading = headings[column];
  const counts = tally(body.map((row) => cellOf(row, column)).filter(Boolean));
  const texts = counts.map(([text]) => text);
  if (roleOf(heading) || texts.length === 0 || texts.length > MOST_KINDS || texts.some((text) => text.includes('|')))
    return [];
  const filled = counts.reduce((sum, [, count]) => sum + count, 0);
  const hasUsual = counts[0][1] >= body.length / 2 && counts[0][1] > (counts[1]?.[1] ?? 0);
  const isHeaded = STATUS_HEADING.test(heading);
  const hasStudents = texts.some((text) => standingOf(text) === 'student');
  if (!isHeaded && !hasStudents) {
    const isWord = (text: string): boolean => !/\d|@/.test(text) && (keyword(text).length > 2 || /\p{Lo}/u.test(text));
    const isLopsided = hasUsual && texts.length > 1 && texts.length <= 4 && filled === body.length && !isSeries(texts);
    const isSuspect = isLopsided && texts.every(isWord) && sourceOf(headings) === 'list';
    // One plain word beside only a few students is a remark on them, whatever its language.
    const isRemark = filled < body.length / 2 && texts.every((text) => /^(\p{Ll}{4,}|\p{Lo}{2,})$/u.test(text));
    if (OTHER_HEADING.test(heading) || !(isSuspect || isRemark || texts.some(standingOf))) return [];
  }
  return texts.map((text, i) => {
    const rows = body.filter((row) => cellOf(row, column) === text);
    const known = standingOf(text);
    if (rows.length === body.length || known === 'student') return { text, rows, standing: 'student' };
    if (known && (isHeaded || hasStudents)) return { text, rows, standing: known };
    return { text, rows, standing: !known && i === 0 && hasUsual ? 'usual' : 'unknown' };
  });
}
