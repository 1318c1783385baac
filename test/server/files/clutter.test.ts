import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readRoster } from '../../../server/files/roster/read-roster.ts';
import { readScenario } from '../../../server/files/scenario/read-scenario.ts';
import { takingFirstOptions, withSheetXml, workbook } from './samples.ts';

const roster = (content) => (answers) => readRoster(Buffer.from(content), null, answers);
const scenario = (content) => (answers) => readScenario(Buffer.from(content), null, answers);
const studentsOf = ({ roster }) => roster.students.map(({ name, id }) => `${name}|${id ?? ''}`).join('; ');
const candidatesOf = ({ file }) =>
  file.candidates.map(({ name, values, weights }) => `${name} ${values}${weights ? ` at ${weights}` : ''}`).join('; ');

const NUMBERED = 'Ana Ruiz|700451; Bo Lind|700452';
const MAILED = 'Ana Ruiz|a@x.edu; Bo Lind|b@x.edu';
const NAMED = 'Ana Ruiz|; Bo Lind|; Cy Roy|';

// The last entry lists the questions that are asked. Each is answered with its first option.
it.each([
  [
    'Apellidos,Nombre,Dirección de correo,Tarea\nFecha,,,1 sept 2026\nPuntos,,,100\nRuiz,Ana,a@x.edu,9\nLind,Bo,b@x.edu,',
    MAILED,
  ],
  ['Sukunimi,Etunimi,Sähköposti,Essee\nPäivä,,,1.9.2026\nPisteet,,,10\nRuiz,Ana,a@x.edu,9\nLind,Bo,b@x.edu,', MAILED],
  [
    'Nom;Numéro étudiant;Note\nBarème;;20\nAna Ruiz;700451;12\nBo Lind;700452;15\nÉcart type;;2,12\nMeilleure;;15',
    NUMBERED,
  ],
  ['Nome,Matricola,Voto\nAna Ruiz,700451,12\nBo Lind,700452,15\nIscritti,2,\nStampato il 3/9/2026', NUMBERED],
  ['Name,ID,Quiz\nAna Ruiz,700451,12\nBo Lind,700452,15\nMedia Clase,,13.5', NUMBERED, ['rows']],
  ['Name,ID,Quiz\nAna Ruiz,700451,12\nBo Lind,700452,15\nCy Roy,,11', `${NUMBERED}; Cy Roy|`],
  ['Name,ID\nCy Roy,\nAna Ruiz,700451\nBo Lind,700452', `Cy Roy|; ${NUMBERED}`],
  [
    'Name,ID,Section\nAna Ruiz,700451,Blue\nSukarno,,Red\nBo Lind,700452,Blue',
    'Ana Ruiz|700451; Sukarno|; Bo Lind|700452',
  ],
  ['Studentnummer;Naam\n700451;Ana Ruiz\n700452;Bo Lind\n*** EINDE ***;', NUMBERED],
  ['Name,ID\nAna Ruiz,700451\nBo Lind,700452\n--- fin de la liste ---', NUMBERED],
  ['Name,ID\nRyhmä 1,\nAna Ruiz,700451\nRyhmä 2,\nBo Lind,700452', NUMBERED],
  ['Talous 2026\nAna Ruiz 700451\nBo Lind 700452', `Talous|2026; ${NUMBERED}`, ['header']],
  ['Ruiz, Ana <a@x.edu>\nRoy, Cy', 'Ana Ruiz|a@x.edu; Cy Roy|'],
  ['Name,ID,Quiz,Memo\nOut of,,10,ok\nAna Ruiz,700451,7,ok\nBo Lind,700452,9,ok\nHighest,,9,ok', NUMBERED],
  ['Group A\nAna Ruiz\nBo Lind\nGroup B\nCy Roy', NAMED],
  ['Csoport A\nAna Ruiz\nBo Lind\nCsoport B\nCy Roy', NAMED, ['rows']],
  ['Namn,ID,Status\nAna Ruiz,700451,Antagen\nBo Lind,700452,Antagen\nCy Roy,700453,Avbrott', NUMBERED, ['without']],
  [
    'Nimi,ID,Tehtävä\nAna Ruiz,700451,Opiskelija\nBo Lind,700452,Opiskelija\nCy Roy,1234,Opettaja',
    NUMBERED,
    ['without'],
  ],
  ['Nom,Courriel,Rôle\nCy Roy,c@x.edu,Enseignant\nAna Ruiz,a@x.edu,Étudiant\nBo Lind,b@x.edu,Étudiant', MAILED],
  [
    'Voornaam;Tussenvoegsel;Achternaam;ID\nAna;van der;Berg;700451\nBo;;Lind;700452',
    'Ana van der Berg|700451; Bo Lind|700452',
  ],
  ['Primer apellido,Segundo apellido,Nombre\nRuiz,Gil,Ana\nLind,Paz,Bo', 'Ana Ruiz Gil|; Bo Lind Paz|'],
  ['Nom,Cognoms,ID\nAna,Ruiz,700451\nBo,Lind,700452', NUMBERED, ['name']],
  [
    'Id;Heure de début;Adresse de messagerie;Nom\n3;01/09/2026 09:00;a@x.edu;Ana Ruiz\n5;01/09/2026 09:01;b@x.edu;Bo Lind',
    MAILED,
  ],
  ['ID,Name,Email\nECO101,Ana Ruiz,a@x.edu\nECO101,Bo Lind,b@x.edu', MAILED],
  ["Name,ID\nAna Ruiz,'700451'\nBo Lind,[700452]", NUMBERED],
  [
    'Kokous\tTalous\nAlku\t1.9.2026\n\nOsallistuja\tKesto\tPosti\nAna Ruiz\t59m\ta@x.edu\nBo Lind\t58m\tb@x.edu\n\n3. Toiminta\nOsallistuja\tSaapui\tPosti\nAna Ruiz\t9:01\ta@x.edu',
    MAILED,
  ],
  ['700451\nAna Ruiz\n700452\nBo Lind', NUMBERED],
  ['Ana Ruiz\na@x.edu\nCy Roy\nBo Lind\nb@x.edu', 'Ana Ruiz|a@x.edu; Cy Roy|; Bo Lind|b@x.edu'],
  ['Ana Ruiz\na@x.edu\nÉtudiant\nBo Lind\nb@x.edu\nÉtudiant', MAILED, ['name']],
  ['a@x.edu - Ana Ruiz\n<b@x.edu> Bo Lind', MAILED],
  ['s700451 Ana Ruiz\nBo Lind [s700452]', 'Ana Ruiz|s700451; Bo Lind|s700452'],
  ['01 Ruiz, Ana\n02 Lind, Bo\n03 Roy, Cy', NAMED],
  ['1.Ana Ruiz\n(2) Bo Lind\n3 - Cy Roy', NAMED],
  ['Ana Ruiz, Bo Lind, Cy Roy', NAMED],
  ['"Ruiz, Ana" <a@x.edu>, "Lind, Bo" <b@x.edu>', MAILED],
  ['Ruiz, Ana (a@x.edu); Lind, Bo (b@x.edu);', MAILED],
  ["'Ana Ruiz' <a@x.edu>\n„Bo Lind“ <b@x.edu>", MAILED],
])('reads the class list %j', async (text, students, asked = []) => {
  const reading = await takingFirstOptions(roster(text));
  expect([studentsOf(reading), reading.asked]).toEqual([students, asked]);
});

const SCORES = 'A 40,50,90; B 0,10,200';

it.each([
  ['Kierros;A;B\n1;40;0\n2;50;10\n3;90;200\nKeskiarvo;60;70\nSuurin;90;200', SCORES],
  ['Juez,A,B\nAna,40,0\nBo,50,10\nCy,90,200\nKözép,60,70', SCORES, ['layout']],
  [',A,B\n,40,0\n,50,10\n,90,200\nSzórás,26.5,112.7', SCORES],
  ['A,B\n40,0\n50,10\n90,200\n\n60,70', SCORES, ['rows']],
  ['Saison,A,B\n2021/22,40,0\n2022/23,50,10\n2023/24,90,200', SCORES],
  ['Päivä;A;B\n1.9.2026;40;0\n2.9.2026;50;10\n4.9.2026;90;200', SCORES],
  ['Vuosi,A,B\n2019,40,0\n2021,50,10\n2024,90,200', SCORES],
  ['A,B,Yhteensä,Keskiarvo\n40,0,40,20\n50,10,60,30\n90,200,290,145', SCORES],
  ['A,B,Bästa\n40,0,40\n50,10,50\n90,200,200', SCORES, ['columns']],
  ['Hakija,Koe 1,Koe 2,Koe 3\nA,40,50,90\nB,0,10,200', SCORES, ['layout']],
  ['Kandidat,2021,2022,2023\nA,40,50,90\nB,0,10,200', SCORES],
  ['A,40,50,90\nB,0,10,200', SCORES, ['header', 'layout']],
  ['Hakija,Pisteet\nA,40\nA,50\nA,90\nKa.,60\nB,0\nB,10\nB,200\nKa.,70', SCORES],
  ['Kandidat,Wert\nA,40\nA,50\nA,90\nA Ergebnis,180\nB,0\nB,10\nB,200\nB Ergebnis,210\nGesamtergebnis,390', SCORES],
  ['candidate,value\nRisky,0\nRisky,100\nSafe,50', 'Risky 0,100; Safe 50'],
  ['Arvo;A;B\n0;;80%\n50;100%;\n200;;20%', 'A 50 at 1; B 0,200 at 0.8,0.2', ['layout']],
  ['B,A,Value\n0.8,0,0\n0,1,50\n0.2,0,200', 'B 0,200 at 0.8,0.2; A 50 at 1'],
  ['candidate,value\nD,20\nD,40\nA,40\nA,20\nC,20\nD,20\nC,30', 'D 20,40,20; A 40,20; C 20,30'],
  ['Wert;A;B\n0;0;4\n50;3;0\n200;0;1', 'A 50 at 3; B 0,200 at 4,1', ['layout']],
  ['A;B\n40.000 €;- €\n60.000 €;200.000 €', 'A 40000,60000; B 0,200000'],
  ['A\tB\n£1,250\t£-\n£900\t£2,125', 'A 1250,900; B 0,2125'],
])('reads the table %j', async (text, candidates, asked = []) => {
  const reading = await takingFirstOptions(scenario(text));
  expect([candidatesOf(reading), reading.asked]).toEqual([candidates, asked]);
});

it('leaves out hidden rows, and shows an id as its format does', async () => {
  const id = (value) => ({ value, type: Number, format: '"B"00-000' });
  const book = await workbook({
    Class: [
      ['Name', 'ID'],
      ['Ana Ruiz', id(451)],
      ['Cy Roy', id(7)],
      ['Bo Lind', id(12452)],
    ],
  });
  const reading = await roster(withSheetXml(book, (xml) => xml.replace('<row r="3"', '<row hidden="1" r="3"')))({});
  expect(studentsOf(reading)).toBe('Ana Ruiz|B00-451; Bo Lind|B12-452');
  expect(reading.notes).toEqual(['Row 3: left out, as hidden in the sheet.']);
});

it('lets corrections overrule a refusal', async () => {
  const shifted = roster('Naam;Studentnummer;Mail\nRuiz;Ana;700451;\nBo Lind;700452;b@x.edu');
  await expect(shifted({})).rejects.toThrow(/row 2: .*comma/);
  expect(studentsOf(await shifted({ rows: '2:in' }))).toBe(NUMBERED);
  expect(studentsOf(await roster('Name,ID\n"Ana Ruiz,700451\nBo Lind,700452')({ rows: '2:in' }))).toBe(NUMBERED);
  const withUnits = scenario('A;B\n40 Pkt.;3\n60 Pkt.;9');
  await expect(withUnits({})).rejects.toThrow('"40 Pkt." is not a number');
  expect(candidatesOf(await withUnits({ columns: '1:scores' }))).toBe('A 40,60; B 3,9');
  await expect(withUnits({ rows: '3' })).rejects.toThrow('write it as 5:in');
  await expect(withUnits({ columns: '9:skip' })).rejects.toThrow('has no column 9');
});

it('notes a dash that stands for no score', async () => {
  expect((await scenario('A,B\n4,3\n6,-')({})).notes).toEqual(['Row 3: no score for “B”.']);
});

const syllables = fc.array(fc.constantFrom('zu', 'qua', 'vex', 'lor', 'kiv', 'oth', 'ubr'), {
  minLength: 2,
  maxLength: 4,
});
const word = syllables.map((parts) => `X${parts.join('')}`);
const words = (length) => fc.uniqueArray(word, { minLength: length, maxLength: length });
const csv = (rows) =>
  rows
    .filter(Boolean)
    .map((cells) => cells.join(';'))
    .join('\n');
const sum = (numbers) => numbers.reduce((a, b) => a + b);
const mean = (numbers) => Number((sum(numbers) / numbers.length).toFixed(2));
const some = (...names) => fc.record(Object.fromEntries(names.map((name) => [name, fc.boolean()])));

/** Expects the clean reading or a question, and that most files need no question. */
async function expectCleanOrAsked(cases, read, shown) {
  const outcomes = { read: 0, asked: 0 };
  await fc.assert(
    fc.asyncProperty(cases, async ({ text, clean }) => {
      const reading = await read(text)({}).catch((error) => (error.question ? null : Promise.reject(error)));
      outcomes[reading ? 'read' : 'asked']++;
      if (reading) expect(shown(reading)).toBe(clean);
    }),
    { numRuns: 400 },
  );
  expect(outcomes.read).toBeGreaterThan(outcomes.asked);
}

it('reads a class list alike with clutter in made-up words, or asks', () => {
  const marks = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 3, maxLength: 8 });
  const clutter = some('title', 'fullMarks', 'mean', 'best', 'end', 'group', 'counter', 'wrapped');
  const cases = fc.tuple(marks, words(24), clutter, fc.nat(5)).map(([marks, w, has, dropped]) => {
    const students = marks.map((mark, i) => [`${w[i]} ${w[i + 8]}`, `${700451 + i}`, mark]);
    const line = (name, id = '', mark = '', status = '', n = '') => [
      ...(has.counter ? [n] : []),
      name,
      id,
      mark,
      status,
    ];
    const text = csv([
      has.title && [`${w[16]} 2026`],
      line('Name', 'Student ID', w[17], w[23], 'ID'),
      has.fullMarks && line(w[18], '', 100),
      ...students.flatMap(([name, id, mark], i) => [
        has.group && i % 2 === 1 && line(`${w[19]} ${i}`),
        line(name, has.wrapped ? `'${id}` : id, mark, w[16], i + 1),
      ]),
      dropped === 0 && line(`${w[20]} ${w[21]}`, '700999', '', w[22], 50),
      has.mean && line(w[20], '', mean(marks)),
      has.best && line(`${w[21]} ${w[22].toLowerCase()}`, '', Math.max(...marks)),
      has.end && line('', w[22]),
    ]);
    return { text, clean: students.map(([name, id]) => `${name}|${id}`).join('; ') };
  });
  return expectCleanOrAsked(cases, roster, studentsOf);
});

it('reads scores alike with clutter in made-up words, or asks', () => {
  // Scores are distinct and large, so that none is a statistic of the others by chance.
  const scores = fc
    .uniqueArray(fc.integer({ min: 1, max: 40 }), { minLength: 12, maxLength: 12 })
    .map((all) => all.map((n) => 3000 + n ** 3 * 7 + n));
  const clutter = some('title', 'years', 'sum', 'mean', 'best', 'side');
  const cases = fc.tuple(scores, words(9), clutter).map(([all, w, has]) => {
    const columns = [0, 4, 8].map((from) => all.slice(from, from + 4));
    const line = (label, numbers) => [label, ...numbers, ...(has.side ? [mean(numbers)] : [])];
    const text = csv([
      has.title && [w[8]],
      [w[3], ...w.slice(0, 3), ...(has.side ? [w[4]] : [])],
      ...[0, 1, 2, 3].map((i) =>
        line(
          (has.years ? 2021 : 1) + i,
          columns.map((column) => column[i]),
        ),
      ),
      has.sum && line(w[5], columns.map(sum)),
      has.mean && line(w[6], columns.map(mean)),
      has.best &&
        line(
          w[7],
          columns.map((column) => Math.max(...column)),
        ),
    ]);
    return { text, clean: columns.map((column, i) => `${w[i]} ${column}`).join('; ') };
  });
  return expectCleanOrAsked(cases, scenario, candidatesOf);
});
