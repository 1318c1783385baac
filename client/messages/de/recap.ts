import { number, plural } from '../format.ts';
import type { Translation } from '../translation.ts';

export const recap: Translation['recap'] = {
  sections: 'Diese Runde',
  reveal: 'Auflösung',
  review: 'Analyse',
  bestPick: 'Besser ging es nicht!',
  missedBest: (name, value) => `Ganz vorn lag ${name} mit ${value}.`,
  beat: (beaten, tied, rivals) => {
    if (tied === rivals) return 'Gleichauf mit allen Gegnern.';
    if (beaten === rivals) return 'Vor allen Gegnern.';
    if (beaten + tied === 0) return 'Diesmal hinter allen Gegnern.';
    if (beaten === 0) return `Gleichauf mit ${number(tied)} von ${number(rivals)} Gegnern.`;
    return `Vor ${number(beaten)} von ${number(rivals)} Gegnern${tied ? `, gleichauf mit ${number(tied)}` : ''}.`;
  },
  skill: 'Können',
  luck: 'Glück',
  rating: 'Wertung',
  skillHint: 'was die Züge im Schnitt bringen',
  luckHint: 'was der Zufall dazugab',
  ratingHint: '0 % ist blind gewählt, 100 % ist perfekt',
  basis: {
    exact: 'Das Können ist hier exakt: perfektes Spiel, abzüglich der Kosten jeder Entscheidung.',
    mean: 'Diese Runde ist zu groß für eine exakte Lösung. Als Können zählt der Schnitt der gewählten Karte bei der Wahl.',
  },
  held: 'Deine Lehrkraft hält Wertungen und Analysen bis zum Ende der Frist zurück.',
  marketReview:
    'Im Markt gibt es keine exakten Verluste: Was ein Zug bringt, hängt vom Wissen der Gegner ab. Die Auflösung zeigt Zug für Zug die Antworten aller Firmen.',
  noReview: 'Bei dieser Größe haben die Züge keine exakten Verluste.',
  everyBot: 'Was hätte jeder Bot getan?',
  thinking: 'Die Bots spielen…',
  outOfReach: (names) => `Das Szenario ist zu groß für: ${names}.`,
  randomAlgIid:
    'Warum diese Wahl von ALG_iid? Niemand hat oft genug in Folge bestanden, und dann wählt er laut Artikel zufällig.',
  byClock: 'Die Zeit war um, also hat die Uhr gewählt.',
  idleAlgGen:
    'Warum fragt ALG_gen nichts? Seine Garantie ist für große Suchen gemacht. Bei höchstens 50 Tests nimmt er laut Artikel einfach den besten Schnitt.',
  fair: 'Faire Ziehung: auf diesem Gerät geprüft',
  fairLate: 'Die Ziehung passt zu ihrer Festlegung',
  unfair: 'Diese Ziehung passt nicht zur Festlegung des Servers. Traue dieser Runde nicht.',
  fairHint:
    'Vor dem ersten Zug hat der Server die Festlegung geschickt: den Fingerabdruck (SHA-256) eines geheimen Startwerts. Der Startwert hat diesen Fingerabdruck und ergibt diese Werte und jede Antwort.',
  fairLateHint:
    'Der Startwert hat diesen Fingerabdruck (SHA-256) und ergibt diese Werte und jede Antwort. Dass die Festlegung zuerst kam, weiß nur ein Gerät, das sie vor der Runde gesehen hat.',
  commitment: 'Festlegung',
  seed: 'Startwert',
  roundLink: 'Link zu dieser Runde kopieren',
  openRound: 'Seite dieser Runde öffnen',
  download: 'Als JSON herunterladen',
  noRound: 'Diese Runde gibt es nicht',
  noRoundHint: 'Ihr Raum ist vielleicht abgelaufen oder gelöscht, oder der Link wurde abgeschnitten.',
  playThis: 'Dieses Szenario spielen',
  roundOf: (name, round) => `${name} · Runde ${number(round)}`,
  practice: 'Übungsrunde',
  lesson: 'Die Lehre',

  solving: (positions) =>
    positions === 0 ? 'Die Runde wird gelöst…' : `Die Runde wird gelöst: bisher ${number(positions)} Stellungen…`,
  moves: 'Züge',
  flawless: 'Fehlerfrei: Jeder Zug war ein bester Zug.',
  costs: (count, total) => `${plural(count, 'Zug kostete', 'Züge kosteten')} insgesamt ${total}.`,
  best: 'Bester Zug',
  alsoBest: 'Ebenso gut',
  played: 'Gespielt',
  better: 'Besser',
  cost: (loss) => `Kostete ${loss}`,
  nothingLost: (others) =>
    others === 0
      ? 'Kein anderer Zug war so gut.'
      : `${plural(others, 'anderer Zug war', 'andere Züge waren')} ebenso gut.`,
  worths: (played, better) => `Das hätte im Schnitt ${better} gebracht statt ${played}.`,
  answerLuck: (answer, luck) => `Die Antwort „${answer}“ änderte das erwartete Ergebnis um ${luck}.`,
  earlier: 'Voriger Zug',
  later: 'Nächster Zug',
  chart: 'Erwartetes Ergebnis, Zug für Zug',
  decisions: 'Was Entscheidungen kosteten',
  answers: 'Was das Glück brachte',
  start: 'Beginn',
  end: 'Ende',
  expected: 'Erwartetes Ergebnis',
};
