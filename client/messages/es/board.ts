import { percent, plural } from '../format.ts';
import type { Translation } from '../translation.ts';

const SHARES: Record<number, string> = { 0.5: 'mitad', 0.25: 'cuarto', 0.125: 'octavo' };
const part = (share: number): string => SHARES[share] ?? percent(share, share < 0.1 ? 1 : 0);

export const board: Translation['board'] = {
  words: {
    candidate: 'candidato',
    candidates: 'candidatos',
    test: 'prueba',
    tests: 'pruebas',
    testAction: 'Evaluar',
    hireAction: 'Contratar',
    hired: 'Fichaje',
    pass: 'Aprueba',
    fail: 'Suspende',
    value: 'valor',
  },
  average: 'media',
  certain: 'justo',
  trueValue: (words) => `${words.value} real`,
  bestOfAll: 'Lo mejor',
  question: (share, tested) =>
    `¿En ${share === 0.5 ? 'la' : 'el'} ${part(share)} superior${tested ? ' del resto' : ''}?`,
  atLeast: (value, about) => `${about ? 'Aprox. ' : ''}${value} o más`,
  failMeans: (value) => `Si no, vale ${value}`,
  passMeans: (value) => `Si es así, vale ${value}`,
  nothingToLearn: 'No queda nada por averiguar.',
  passedBy: 'Ya pasó: no puedes volver a preguntar.',
  chances: (chances) => `Probabilidades: ${chances}`,
  spread: (min, max, middle) => `De ${min} a ${max}, con el centro en ${middle}`,
  testsLeft: (left, words) => `${left === 1 ? 'Queda' : 'Quedan'} ${plural(left, words.test, words.tests)}`,
  noTests: (words) => `sin ${words.tests}`,
  timedOut: 'Tiempo agotado',
  replay: 'Repetir',
  pause: 'Pausa',
  step: 'Jugada',
  stepOf: (step, steps) => `Jugada ${step} de ${steps}`,
  whoseBoard: 'De quién es el tablero mostrado',
  boardOf: (name) => `${name}: respuestas y valores reales`,
  yourBoard: 'Tus respuestas y los valores reales',
  outlook: (pass, fail) => `La media subiría a ${pass} o bajaría a ${fail}.`,
  legend: (words) => `Las barras altas son más probables. ▲ es la media tras «${words.pass}» y ▼ tras «${words.fail}».`,
  leaders: 'En cabeza',
  untilFail: 'Evaluar hasta un suspenso',
  nextUntilFail: 'Siguiente hasta un suspenso',
  nextUntested: 'Siguiente nueva',
  pickOf: (name) => `Elección de ${name}`,
};
