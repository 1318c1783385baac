import type { Translation } from '../translation.ts';

export const learn: Translation['learn'] = {
  title: 'Das Spiel in fünf Minuten',
  intro:
    'Du stellst einen von mehreren Kandidaten ein und bekommst seinen wahren Wert. Sehen kannst du ihn nicht. Du darfst nur ein paar Ja-Nein-Fragen stellen.',
  tryTitle: 'Fang mit einer Kandidatin an',
  example: { name: 'Die Bewerberin', cv: 'Irgendwo zwischen 10 und 80' },
  steps: [
    'Die Balken zeigen jeden Wert, den sie haben könnte; höher heißt wahrscheinlicher. Ein Wert wurde geheim gezogen. Die gestrichelte Linie teilt die Chancen genau in zwei Hälften. Teste, auf welcher Seite sie liegt.',
    'Die Hälfte, die die Antwort ausschließt, ist verblasst, und der Schnitt hat sich verschoben. Die Linie halbiert jetzt den Rest. Teste noch einmal.',
    'Jeder Test halbiert die Ungewissheit und verrät deshalb weniger als der vorige. Läuft die Linie durch einen Balken, kann dieser Wert bestehen oder durchfallen: Seine Chancen werden geteilt, damit es bei fünfzig zu fünfzig bleibt.',
  ],
  spent: 'Mehr darfst du nicht fragen. Stelle sie ein, um den wahren Wert zu sehen.',
  outcome: (value, mean) =>
    `Der wahre Wert ist ${value}. Erwartet hast du ${mean}; der Unterschied ist Glück. Der Wert stand immer fest: Deine Tests haben ihn nur eingegrenzt.`,
  again: 'Neue Bewerberin ziehen',
  choiceTitle: 'Die Kunst ist, wen du fragst',
  choice: [
    'Bei mehreren Kandidaten und einem Budget ist ein Test nur dann etwas wert, wenn seine Antwort deine Wahl ändern könnte. Deshalb verdient eine breite Streuung oft eher einen Test als ein guter Schnitt.',
    'Wer bestanden hat, bekommt beim nächsten Mal eine genauere Frage: obere Hälfte, oberes Viertel, oberes Achtel. Gutes Spiel lässt fallen, wer durchfällt, und hakt nach bei denen, die bestehen.',
  ],
  scoreTitle: 'Können ist nicht Glück',
  score: [
    'Eine gute Entscheidung kann schlecht ausgehen. Deshalb löst das Spiel jede Runde hinterher exakt und zeigt, was jeder deiner Züge gegenüber perfektem Spiel gekostet hat.',
    'Dein Können ist das mittlere Ergebnis perfekten Spiels, abzüglich dieser Kosten. Der Rest ist Glück. Die Wertung bringt das Können auf eine Skala: 0 % für eine Wahl ohne Test, 100 % für perfektes Spiel.',
  ],
  paperTitle: 'Die Algorithmen des Artikels',
  paper:
    'Das Spiel ist das Modell von Hoefer, Schewior und Schmand, „Stochastic Probing with Increasing Precision“ (IJCAI 2021). Dort heißt ein Kandidat „item“ und ein Test „probe“; es gibt n Kandidaten und k Tests. Der Maßstab ist jemand, der k + 1 wahre Werte direkt sehen darf.',
  play: 'Eine Runde spielen',
};
