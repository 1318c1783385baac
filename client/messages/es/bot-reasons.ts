import type { Translation } from '../translation.ts';

export const botReasons: Translation['botReasons'] = {
  top: (share) => `el ${share} superior`,
  startsRun: (name, needed) =>
    `Le toca a ${name}, que necesita ${needed === 1 ? 'un aprobado' : `${needed} aprobados seguidos`}.`,
  continuesRun: (name, passes, needed, top) =>
    `${name} lleva ${passes} de ${needed} aprobados, así que el bot repite. Otro aprobado lo situaría en ${top}.`,
  failedBefore: (name) => `${name} ha suspendido, y un suspenso corta la racha.`,
  finishedRun: (name, top, mean) =>
    `${name} ha completado la racha, que lo sitúa en ${top}, con una media de ${mean}. El bot contrata en el acto.`,
  noRunNeeded: (name) => `En una partida tan pequeña no pide ningún aprobado, así que contrata a ${name}.`,
  ends: {
    'no-tests': 'Ha gastado sus pruebas y nadie ha completado una racha.',
    'no-candidates': 'Nadie de su lista ha completado una racha.',
  },
  byLot: (name) => `Contrata al azar, sin mirar las respuestas, y sale ${name}.`,
  smallBudget: 'Con 50 pruebas o menos no evalúa, porque su garantía se cumple sin ninguna prueba.',
  leader: (name, mean) => `Contrata a la media más alta: ${name}, con ${mean}.`,
  movesOn: (name, testing, movingOn) =>
    `Volver a evaluar a ${name} vale ${testing} y avanzar vale ${movingOn}, así que avanza.`,
  gainsNothing: (name) => `Volver a evaluar a ${name} no aportaría nada, así que avanza.`,
  skips: (count) => `Se salta a ${count === 1 ? 'uno' : count}, donde una prueba no aportaría nada.`,
  bestSoFar: (best) => `La mejor media hasta ahora es ${best}.`,
  tests: (name, testing, movingOn) => `Evaluar a ${name} vale ${testing} y avanzar vale ${movingOn}, así que evalúa.`,
  noTestsLeft: 'No quedan pruebas.',
  nobodyWorthATest: 'Nadie de los que faltan merece una prueba.',
  bestTest: (name, worth) => `Evaluar a ${name} vale ${worth}, y ninguna jugada vale más.`,
  bestHire: (name, worth) => `Contratar a ${name} vale ${worth}, y ninguna jugada vale más.`,
  ownTest: (name, mean) => `Evalúa a ${name}, cuya media es ${mean}.`,
  ownHire: (name, mean) => `Contrata a ${name}, cuya media es ${mean}.`,
};
