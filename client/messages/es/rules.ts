import { number, plural } from '../format.ts';
import type { Translation } from '../translation.ts';

export const rules: Translation['rules'] = {
  teamGoal: (hires, words) =>
    `Elige ${number(hires)} ${words.candidates}, por turnos. La suma de sus valores reales es tu puntuación.`,
  priceGoal: (price, words) =>
    `Cada ${words.test} resta ${price} a tu puntuación. Para cuando una respuesta ya no lo valga.`,
  barGoal: 'Tú pones el listón: arrastra la línea discontinua o usa − y +. La respuesta dice si lo alcanza.',
  noReturnGoal: 'Sin vuelta atrás: al preguntar o elegir a alguien, pierdes para siempre a quienes van antes.',
  severalRules: 'En esta ronda hay varias reglas especiales. Se explican debajo de las cartas.',
  teamOf: (hires) => `equipo de ${number(hires)}`,
  priceEach: (price) => `${price} cada vez`,
  chosenBar: 'tú pones el listón',
  noReturn: 'sin vuelta atrás',
  placesOpen: (places) => plural(places, 'plaza libre', 'plazas libres'),
  spent: (amount) => `Gastado: ${amount}`,
  gone: 'Fuera',
  notYet: 'No quedarían suficientes para tu equipo.',
  asks: (value, chance) => `¿${value} o más? Probabilidad:\u00a0${chance}`,
  barOf: (name) => `Listón para ${name}`,
  lower: (name) => `Bajar el listón para ${name}`,
  raise: (name) => `Subir el listón para ${name}`,
  confirmDismiss: (names) => `Perderás para siempre a ${names}.`,
};
