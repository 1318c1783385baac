import { plural } from '../format.ts';
import type { Translation } from '../translation.ts';

export const home: Translation['home'] = {
  headline: 'Testen, dann zugreifen.',
  play: 'Spielen',
  against: (rivals) => `gegen ${rivals}`,
  defaultName: 'Gast',
  haveCode: 'Du hast einen Raumcode?',
  carryOn: 'Weiterspielen',
  level: (level) => `Stufe ${level}`,
  levelAgainst: (level, rival) => `Stufe ${level} gegen ${rival}`,
  locked: (level) => `Stufe ${level}, noch nicht erreicht`,
  ladder: 'Stufen',
  stars: (count) => `${count} von 3 Sternen`,
  daily: 'Tagesspiel',
  dailyHint: 'Für alle dasselbe',
  dailyDone: (streak) => `Erledigt · ${streak}`,
  streak: (days) => `${plural(days, 'Tag', 'Tage')} in Folge`,
  keepStreak: (days) => `Bisher ${plural(days, 'Tag', 'Tage')} in Folge`,
  puzzles: 'Rätsel',
  puzzlesHint: 'Finde den besten Zug',
  custom: 'Dein Spiel',
  customHint: 'Freunde, Märkte und Szenarien',
  algorithms: 'Die Algorithmen des Artikels',
  algorithmsHint: 'Zusehen, selbst ausführen, antreten',
  progress: 'Fortschritt',
  progressHint: 'Woran es noch hakt',
};
