import { percent, plural } from '../format.ts';
import type { Translation } from '../translation.ts';

const SHARES: Record<number, string> = { 0.5: 'Hälfte', 0.25: 'Viertel', 0.125: 'Achtel' };

function topPart(share: number): string {
  const name = SHARES[share];
  return `Obere${name && share < 0.5 ? 's' : ''} ${name ?? percent(share, share < 0.1 ? 1 : 0)}`;
}

export const board: Translation['board'] = {
  words: {
    candidate: 'Kandidat',
    candidates: 'Kandidaten',
    test: 'Test',
    tests: 'Tests',
    testAction: 'Testen',
    hireAction: 'Einstellen',
    hired: 'Eingestellt',
    pass: 'Bestanden',
    fail: 'Durchgefallen',
    value: 'Wert',
  },
  average: 'Schnitt',
  certain: 'genau',
  trueValue: (words) => `${words.value} (wahr)`,
  bestOfAll: 'Spitze',
  question: (share, tested) => `${topPart(share)}${tested ? ' vom Rest' : ''}?`,
  atLeast: (value, about) => `${about ? 'Etwa ' : ''}${value} oder mehr`,
  failMeans: (value) => `Wenn nicht, genau ${value}`,
  passMeans: (value) => `Wenn ja, genau ${value}`,
  nothingToLearn: 'Hier gibt es nichts mehr zu erfahren.',
  passedBy: 'Vorbei: Nachfragen geht nicht mehr.',
  chances: (chances) => `Chancen: ${chances}`,
  spread: (min, max, middle) => `Von ${min} bis ${max}, mit der Mitte bei ${middle}`,
  testsLeft: (left, words) => `${plural(left, words.test, words.tests)} übrig`,
  noTests: (words) => `keine ${words.tests}`,
  timedOut: 'Zeit abgelaufen',
  replay: 'Abspielen',
  pause: 'Anhalten',
  step: 'Zug',
  stepOf: (step, steps) => `Zug ${step} von ${steps}`,
  whoseBoard: 'Wessen Brett gezeigt wird',
  boardOf: (name) => `${name}: Antworten und wahre Werte`,
  yourBoard: 'Deine Antworten und die wahren Werte',
  outlook: (pass, fail) => `Der Schnitt stiege auf ${pass} oder fiele auf ${fail}.`,
  legend: (words) =>
    `Höhere Balken sind wahrscheinlicher. ▲ ist der Schnitt nach „${words.pass}“, ▼ nach „${words.fail}“.`,
  leaders: 'Vorn',
  untilFail: 'Testen bis zum Fehlschlag',
  nextUntilFail: 'Nächsten bis zum Fehlschlag',
  nextUntested: 'Nächste neue Karte',
  pickOf: (name) => `Wahl von ${name}`,
};
