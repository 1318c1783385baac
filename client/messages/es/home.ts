import { plural } from '../format.ts';
import type { Translation } from '../translation.ts';

export const home: Translation['home'] = {
  headline: 'Evalúa y ficha al mejor.',
  play: 'Jugar',
  against: (rivals) => `contra ${rivals}`,
  defaultName: 'Visitante',
  haveCode: '¿Tienes un código de sala?',
  carryOn: 'Seguir jugando',
  level: (level) => `Nivel ${level}`,
  levelAgainst: (level, rival) => `Nivel ${level} contra ${rival}`,
  locked: (level) => `Nivel ${level}, aún no alcanzado`,
  ladder: 'Niveles',
  stars: (count) => `${count} de 3 estrellas`,
  daily: 'Reto diario',
  dailyHint: 'El mismo para todos',
  dailyDone: (streak) => `Hecho · ${streak}`,
  streak: (days) => `Racha de ${plural(days, 'día', 'días')}`,
  keepStreak: (days) => `Mantén tu racha de ${plural(days, 'día', 'días')}`,
  puzzles: 'Problemas',
  puzzlesHint: 'Halla la mejor jugada',
  custom: 'A tu gusto',
  customHint: 'Amigos, mercados y escenarios',
  algorithms: 'Los algoritmos del artículo',
  algorithmsHint: 'Míralos, imítalos, juega contra ellos',
  progress: 'Progreso',
  progressHint: 'Qué puedes mejorar',
};
