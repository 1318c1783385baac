import { number, plural } from '../format.ts';
import type { Translation } from '../translation.ts';

export const home: Translation['home'] = {
  headline: 'Pocas preguntas. Un contrato.',
  pitch:
    'Cada candidato esconde un valor real. Gasta bien tus pruebas de sí o no, elige y comprueba si ganas a los algoritmos.',
  play: 'Jugar',
  invite: 'Jugar con amigos',
  against: (rivals) => `contra ${rivals}`,
  defaultName: 'Visitante',
  haveCode: '¿Tienes un código de sala?',
  carryOn: 'Seguir jugando',
  setUp: 'Tu partida, tus reglas',
  rivals: 'Rivales',
  mode: 'Modalidad',
  solo: 'En paralelo',
  soloHint: 'Cada cual juega por su cuenta con los mismos candidatos.',
  market: 'Mercado',
  marketHint: 'Se juega por turnos. Quien es contratado deja de estar disponible.',
  marketSize: (most) => `En este mercado caben de 2 a ${number(most)} empresas, contándote a ti. Cambia los rivales.`,
  rounds: 'Rondas',
  roundTime: 'Tiempo por ronda',
  turnTime: 'Tiempo por turno',
  noLimit: 'Libre',
  seconds: (seconds) => (seconds < 60 ? `${seconds} s` : `${seconds / 60} min`),
  rank: 'Clasificar por',
  byValue: 'Valor obtenido',
  byRating: 'Nota',
  rankHint: 'La nota mide tus decisiones y deja fuera la suerte.',
  practice: 'Práctica',
  practiceHint: 'Muestra cuánto vale cada jugada mientras juegas.',
  roundCount: (rounds) => plural(rounds, 'ronda', 'rondas'),
};
