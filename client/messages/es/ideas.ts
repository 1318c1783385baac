import type { Translation } from '../translation.ts';

export const ideas: Translation['ideas'] = {
  'highest-mean': {
    title: 'Elige la media más alta',
    explanation: 'Cuando dejas de hacer pruebas, cubre cada plaza con la media más alta que quede.',
  },
  'keep-testing': {
    title: 'Aún vale la pena una prueba',
    explanation: 'Sigue probando mientras las respuestas puedan mejorar tu elección más de lo que te cuestan.',
  },
  'mind-the-order': {
    title: 'No avances antes de tiempo',
    explanation: 'No podrás volver a evaluar a quien dejes atrás, así que termina ahí primero.',
  },
  'wasted-test': {
    title: 'Una prueba que no aporta nada',
    explanation: 'Una prueba se desperdicia si te iría igual de bien sin conocer la respuesta.',
  },
  'test-the-leader': {
    title: 'Evalúa a quien va en cabeza',
    explanation: 'Quien va en cabeza puede valer menos de lo que parece, y saberlo te permite cambiar a tiempo.',
  },
  'two-passes': {
    title: 'Un aprobado no basta',
    explanation:
      'Hay quien solo se pone en cabeza tras dos o más aprobados, así que empieza mientras te queden pruebas.',
  },
  'skip-the-widest': {
    title: 'La mayor incertidumbre puede esperar',
    explanation: 'La carta con las barras más separadas no siempre es la que da la respuesta más útil.',
  },
  'best-challenger': {
    title: 'Busca a quien puede remontar',
    explanation:
      'Evalúa a quien se pondría en cabeza con un aprobado. Cuanto mayor sea la ventaja y más probable el aprobado, más aporta la prueba.',
  },
  'move-the-bar': {
    title: 'Persona correcta, listón equivocado',
    explanation: 'Pon el listón donde la respuesta decida entre esta persona y tu mejor alternativa.',
  },
  'gone-for-good': {
    title: 'No hay vuelta atrás',
    explanation: 'Pierdes a quien dejas pasar, así que avanza solo si quienes quedan prometen más.',
  },
  'not-worth-the-price': {
    title: 'Una prueba debe valer su precio',
    explanation: 'Paga una prueba solo si su respuesta mejora tu elección, de media, en más que su precio.',
  },
  'hold-out': {
    title: 'Espera algo mejor',
    explanation:
      'Compara a cada persona con lo que puedes esperar de todas las que faltan, con las pruebas que te quedan.',
  },
  'last-place': {
    title: 'Evalúa para la última plaza',
    explanation: 'En un equipo, una prueba ayuda más si su respuesta puede meter o sacar a alguien.',
  },
};
