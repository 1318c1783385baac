import type { Translation } from '../translation.ts';

export const coaching: Translation['coaching'] = {
  hintCost: 'Eine Partie mit Tipp bringt höchstens einen Stern.',
  hintedMatch: 'Du hast einen Tipp genutzt, also bringt diese Partie höchstens einen Stern.',
  showIdea: 'Idee zeigen',
  showCandidates: 'Zeigen, wer infrage kommt',
  showMove: 'Zug zeigen',
  noIdea: 'Hier entscheidet keine einzelne Idee. Überlege bei jedem Zug, was du nach jeder Antwort tätest.',
  lookAt: (names) => `Einen Blick wert: ${names}.`,
  backToBoard: 'Zurück zum Spiel',
  position: (number, of) => `Stellung ${number} von ${of}`,
  nextPosition: 'Nächste Stellung',
  skip: 'Gleich zur Partie',
  costliest: 'Diese Idee hat dich in der Partie am meisten gekostet',
  practise: 'Drei Rätsel dazu lösen',
  ideaAgain: (level) => `Die Idee von Stufe ${level}`,
  nextStar: (rating) => `Der nächste Stern braucht ${rating}.`,
  sidePaths: 'Auch die Stufen 6 bis 9 sind offen. Jede ändert eine Regel.',
};
