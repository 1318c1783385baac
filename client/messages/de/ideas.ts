import type { Translation } from '../translation.ts';

export const ideas: Translation['ideas'] = {
  'highest-mean': {
    title: 'Nimm den höchsten Schnitt',
    explanation: 'Wenn du nicht mehr testest, besetze jeden freien Platz mit dem höchsten übrigen Schnitt.',
  },
  'keep-testing': {
    title: 'Ein Test lohnt sich noch',
    explanation: 'Teste weiter, solange die Antworten deine Wahl um mehr verbessern können, als sie dich kosten.',
  },
  'mind-the-order': {
    title: 'Geh nicht zu früh weiter',
    explanation: 'Wen du hinter dir lässt, kannst du nicht mehr testen, also kläre dort zuerst das Wichtige.',
  },
  'wasted-test': {
    title: 'Ein Test, der nichts bringt',
    explanation: 'Ein Test ist verschenkt, wenn du ohne seine Antwort genauso gut fährst.',
  },
  'test-the-leader': {
    title: 'Teste, wer vorn liegt',
    explanation: 'Wer führt, kann schwächer sein als gedacht, und wenn du es erfährst, kannst du rechtzeitig wechseln.',
  },
  'two-passes': {
    title: 'Einmal bestehen reicht nicht',
    explanation: 'Manche führen erst nach zwei oder mehr bestandenen Tests, also fang an, solange du genug Tests hast.',
  },
  'skip-the-widest': {
    title: 'Die größte Streuung kann warten',
    explanation: 'Wo die Balken am weitesten auseinanderliegen, hilft dir die Antwort nicht immer am meisten.',
  },
  'best-challenger': {
    title: 'Finde die echte Konkurrenz',
    explanation:
      'Teste jemanden, der mit einem Bestehen in Führung ginge. Je größer der Vorsprung und die Chance darauf, desto mehr bringt der Test.',
  },
  'move-the-bar': {
    title: 'Richtige Person, falsche Hürde',
    explanation:
      'Setze die Hürde dorthin, wo die Antwort zwischen dieser Person und deiner besten Alternative entscheidet.',
  },
  'gone-for-good': {
    title: 'Es gibt kein Zurück',
    explanation: 'Wen du übergehst, verlierst du, also geh nur weiter, wenn die Übrigen mehr versprechen.',
  },
  'not-worth-the-price': {
    title: 'Ein Test muss seinen Preis wert sein',
    explanation: 'Bezahle einen Test nur, wenn seine Antwort deine Wahl im Schnitt um mehr als den Preis verbessert.',
  },
  'hold-out': {
    title: 'Warte auf Besseres',
    explanation: 'Vergleiche eine Person mit dem, was du mit deinen übrigen Tests von allen Späteren erwarten kannst.',
  },
  'last-place': {
    title: 'Teste für den letzten Platz',
    explanation: 'Im Team hilft ein Test am meisten, wenn seine Antwort jemanden hinein- oder hinausbringen kann.',
  },
};
