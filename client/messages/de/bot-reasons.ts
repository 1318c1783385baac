import type { Translation } from '../translation.ts';

export const botReasons: Translation['botReasons'] = {
  top: (share) => `die obersten ${share}`,
  startsRun: (name, needed) =>
    `${name} ist an der Reihe und muss ${needed === 1 ? 'einen Test' : `${needed} Tests in Folge`} bestehen.`,
  continuesRun: (name, passes, needed, top) =>
    `${name} hat ${passes} von ${needed} Tests bestanden, also testet der Bot weiter. Ein weiterer Erfolg belegt ${top}.`,
  failedBefore: (name) => `${name} ist durchgefallen, und damit endet die Serie.`,
  finishedRun: (name, top, mean) =>
    `${name} hat die Serie geschafft. Das belegt ${top}, mit einem Schnitt von ${mean}. Der Bot greift sofort zu.`,
  noRunNeeded: (name) => `In einem so kleinen Spiel verlangt der Bot keinen Test und nimmt ${name}.`,
  ends: {
    'no-tests': 'Seine Tests sind verbraucht, und niemand hat eine Serie geschafft.',
    'no-candidates': 'Niemand auf seiner Liste hat eine Serie geschafft.',
  },
  byLot: (name) => `Der Bot lost, ohne auf die Antworten zu achten, und zieht ${name}.`,
  smallBudget: 'Bei höchstens 50 Tests testet der Bot nicht, denn seine Garantie gilt dann auch ohne Test.',
  leader: (name, mean) => `Der Bot nimmt den höchsten Schnitt: ${name}, mit ${mean}.`,
  movesOn: (name, testing, movingOn) =>
    `${name} noch einmal zu testen ist ${testing} wert, weiterzugehen ${movingOn}. Also geht der Bot weiter.`,
  gainsNothing: (name) => `${name} noch einmal zu testen brächte nichts, also geht der Bot weiter.`,
  skips: (count) =>
    count === 1
      ? 'Er überspringt einen, bei dem ein Test nichts brächte.'
      : `Er überspringt ${count}, bei denen ein Test nichts brächte.`,
  bestSoFar: (best) => `Der beste Schnitt bisher ist ${best}.`,
  tests: (name, testing, movingOn) =>
    `${name} zu testen ist ${testing} wert, weiterzugehen ${movingOn}. Also testet der Bot.`,
  noTestsLeft: 'Es ist kein Test mehr übrig.',
  nobodyWorthATest: 'Bei niemandem, der noch kommt, lohnt ein Test.',
  bestTest: (name, worth) => `${name} zu testen ist ${worth} wert, und kein Zug ist mehr wert.`,
  bestHire: (name, worth) => `${name} zu nehmen ist ${worth} wert, und kein Zug ist mehr wert.`,
  ownTest: (name, mean) => `Der Bot testet ${name}, mit einem Schnitt von ${mean}.`,
  ownHire: (name, mean) => `Der Bot nimmt ${name}, mit einem Schnitt von ${mean}.`,
};
