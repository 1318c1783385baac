import type { Translation } from '../translation.ts';

export const coaching: Translation['coaching'] = {
  hintCost: 'Una partida con pistas da como mucho una estrella.',
  hintedMatch: 'Has usado una pista, así que esta partida da como mucho una estrella.',
  showIdea: 'Ver la idea',
  showCandidates: 'Ver dónde mirar',
  showMove: 'Ver la jugada',
  noIdea: 'Aquí no decide una sola idea. Piensa qué harías tras cada respuesta a cada jugada.',
  lookAt: (names) => `Merecen una mirada: ${names}.`,
  backToBoard: 'Volver al tablero',
  position: (number, of) => `Posición ${number} de ${of}`,
  nextPosition: 'Siguiente posición',
  skip: 'Ir a la partida',
  costliest: 'La idea que más te ha costado en esta partida',
  practise: 'Resolver tres problemas sobre ella',
  ideaAgain: (level) => `La idea del nivel ${level}`,
  nextStar: (rating) => `La siguiente estrella exige ${rating}.`,
  sidePaths: 'También están abiertos los niveles 6 a 9. Cada uno cambia una regla.',
};
