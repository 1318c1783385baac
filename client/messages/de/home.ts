import { number, plural } from '../format.ts';
import type { Translation } from '../translation.ts';

export const home: Translation['home'] = {
  headline: 'Wenige Fragen. Eine Zusage.',
  pitch:
    'Jeder Kandidat verbirgt einen wahren Wert. Setze deine Ja-Nein-Tests klug ein, triff deine Wahl und miss dich mit den Algorithmen.',
  play: 'Spielen',
  invite: 'Mit Freunden spielen',
  against: (rivals) => `gegen ${rivals}`,
  defaultName: 'Gast',
  haveCode: 'Du hast einen Raumcode?',
  carryOn: 'Weiterspielen',
  setUp: 'Dein Spiel, deine Regeln',
  edit: 'Szenario bearbeiten',
  rivals: 'Gegner',
  mode: 'Spielart',
  solo: 'Nebeneinander',
  soloHint: 'Alle spielen für sich mit denselben Kandidaten.',
  market: 'Markt',
  marketHint: 'Ihr zieht abwechselnd. Wer eingestellt ist, ist weg.',
  marketSize: (most) =>
    `Dieser Markt hat Platz für 2 bis ${number(most)} Firmen, dich eingeschlossen. Ändere die Gegner.`,
  rounds: 'Runden',
  roundTime: 'Zeit pro Runde',
  turnTime: 'Zeit pro Zug',
  noLimit: 'Offen',
  seconds: (seconds) => (seconds < 60 ? `${seconds} s` : `${seconds / 60} Min.`),
  rank: 'Rangfolge nach',
  byValue: 'Erzieltem Wert',
  byRating: 'Wertung',
  rankHint: 'Die Wertung misst deine Entscheidungen und lässt das Glück weg.',
  practice: 'Übung',
  practiceHint: 'Zeigt beim Spielen, was jeder Zug wert ist.',
  roundCount: (rounds) => plural(rounds, 'Runde', 'Runden'),
};
