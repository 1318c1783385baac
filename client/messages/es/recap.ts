import { number, plural } from '../format.ts';
import type { Translation } from '../translation.ts';

export const recap: Translation['recap'] = {
  sections: 'Esta ronda',
  reveal: 'Desenlace',
  review: 'Análisis',
  bestPick: '¡No había nada mejor!',
  missedBest: (name, value) => `Lo mejor era ${name}, con ${value}.`,
  beat: (beaten, tied, rivals) => {
    if (tied === rivals) return 'Empatas con todos los rivales.';
    if (beaten === rivals) return 'Superas a todos los rivales.';
    if (beaten + tied === 0) return 'Esta vez quedas detrás de todos los rivales.';
    if (beaten === 0) return `Empatas con ${number(tied)} de ${number(rivals)} rivales.`;
    return `Superas a ${number(beaten)} de ${number(rivals)} rivales${tied ? ` y empatas con ${number(tied)}` : ''}.`;
  },
  skill: 'Destreza',
  luck: 'Suerte',
  rating: 'Nota',
  skillHint: 'lo que dan de media las decisiones',
  luckHint: 'lo que añadió el azar',
  ratingHint: '0 % es elegir a ciegas; 100 %, juego perfecto',
  basis: {
    exact: 'Aquí la destreza es exacta: el juego perfecto menos lo que costó cada decisión.',
    mean: 'Esta ronda es demasiado grande para resolverla, así que la destreza es la media de la tarjeta al elegirla.',
  },
  held: 'Tu docente reserva las notas y los análisis hasta que cierre la tarea.',
  marketReview:
    'En un mercado no hay pérdidas exactas: lo que vale una jugada depende de lo que saben los rivales. El desenlace muestra las respuestas de cada empresa, turno a turno.',
  noReview: 'Con este tamaño, las jugadas no tienen pérdidas exactas.',
  everyBot: '¿Qué habría hecho cada bot?',
  thinking: 'Los bots están jugando…',
  outOfReach: (names) => `Escenario demasiado grande para: ${names}.`,
  randomAlgIid:
    '¿Por qué eligió así ALG_iid? Nadie superó bastantes pruebas seguidas, y entonces, según el artículo, elige al azar.',
  byClock: 'Se acabó el tiempo, así que eligió el reloj.',
  idleAlgGen:
    '¿Por qué no pregunta ALG_gen? Su garantía está pensada para búsquedas grandes. Con 50 pruebas o menos, según el artículo, se queda sin más con la mejor media.',
  fair: 'Sorteo limpio: comprobado en este dispositivo',
  fairLate: 'El sorteo coincide con su compromiso',
  unfair: 'Este sorteo no coincide con el compromiso del servidor. No te fíes de esta ronda.',
  fairHint:
    'Antes de la primera jugada, el servidor envió el compromiso: la huella (SHA-256) de una semilla secreta. La semilla tiene esa huella y produce estos valores y todas las respuestas.',
  fairLateHint:
    'La semilla tiene esta huella (SHA-256) y produce estos valores y todas las respuestas. Solo un dispositivo que vio el compromiso antes de la ronda sabe que llegó primero.',
  commitment: 'Compromiso',
  seed: 'Semilla',
  roundLink: 'Copiar un enlace a esta ronda',
  openRound: 'Abrir la página de esta ronda',
  download: 'Descargar en JSON',
  noRound: 'Esta ronda no existe',
  noRoundHint: 'Puede que su sala haya caducado o se haya borrado, o que el enlace esté cortado.',
  playThis: 'Jugar este escenario',
  roundOf: (name, round) => `${name} · ronda ${number(round)}`,
  practice: 'Ronda de práctica',
  lesson: 'La lección',

  solving: (positions) =>
    positions === 0 ? 'Resolviendo la ronda…' : `Resolviendo la ronda: van ${number(positions)} posiciones…`,
  moves: 'Jugadas',
  flawless: 'Impecable: todas las jugadas fueron óptimas.',
  costs: (count, total) => `${plural(count, 'jugada costó', 'jugadas costaron')} ${total} en total.`,
  best: 'Mejor jugada',
  alsoBest: 'Igual de buena',
  played: 'Jugado',
  better: 'Mejor',
  cost: (loss) => `Costó ${loss}`,
  nothingLost: (others) =>
    others === 0
      ? 'Ninguna otra jugada era tan buena.'
      : `Había ${plural(others, 'jugada igual de buena', 'jugadas igual de buenas')}.`,
  worths: (played, better) => `Valía ${better} de media, frente a ${played}.`,
  answerLuck: (answer, luck) => `La respuesta, «${answer}», movió el resultado esperado en ${luck}.`,
  earlier: 'Jugada anterior',
  later: 'Jugada siguiente',
  chart: 'Resultado esperado, jugada a jugada',
  decisions: 'Lo que costaron las decisiones',
  answers: 'Lo que trajo la suerte',
  start: 'Inicio',
  end: 'Final',
  expected: 'Resultado esperado',
};
