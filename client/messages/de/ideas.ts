import type { Translation } from '../translation.ts';

export const ideas: Translation['ideas'] = {
  'highest-mean': {
    title: 'Nimm den höchsten Schnitt',
    explanation: 'Wenn du nicht mehr testest, ist der höchste Schnitt immer die beste Wahl.',
  },
  'keep-testing': {
    title: 'Ein Test lohnt sich noch',
    explanation: 'Teste weiter, solange die Antworten deine Wahl noch ändern können.',
  },
  'mind-the-order': {
    title: 'Geh nicht zu früh weiter',
    explanation: 'Wen du hinter dir lässt, kannst du nicht mehr testen, also kläre dort zuerst das Wichtige.',
  },
  'wasted-test': {
    title: 'Ein Test, der nichts ändert',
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
    explanation: 'Wo die Unsicherheit am größten ist, hilft dir die Antwort nicht immer am meisten.',
  },
  'best-challenger': {
    title: 'Finde die echte Konkurrenz',
    explanation: 'Teste von denen, die zurückliegen, die Person, deren Antwort deine Wahl am meisten verbessert.',
  },
};
