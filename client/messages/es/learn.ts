import type { Translation } from '../translation.ts';

export const learn: Translation['learn'] = {
  title: 'El juego en cinco minutos',
  intro:
    'Vas a contratar a uno de varios candidatos y obtendrás su valor real. No puedes verlo. Solo puedes hacer unas pocas preguntas de sí o no.',
  tryTitle: 'Empieza con una candidata',
  example: { name: 'La aspirante', cv: 'Entre 10 y 80' },
  steps: [
    'Las barras muestran todos los valores que podría tener; cuanto más alta, más probable. Se ha sorteado uno en secreto. La línea discontinua parte las probabilidades justo por la mitad. Evalúa de qué lado está.',
    'La mitad que la respuesta descarta se ha apagado, y la media se ha movido. Ahora la línea parte en dos lo que queda. Evalúa otra vez.',
    'Cada prueba reduce la duda a la mitad, así que dice menos que la anterior. Si la línea atraviesa una barra, ese valor puede aprobar o suspender: su probabilidad se reparte para que la prueba siga al cincuenta por ciento.',
  ],
  spent: 'No puedes preguntar más. Contrátala para ver su valor real.',
  outcome: (value, mean) =>
    `El valor real es ${value}. Esperabas ${mean}; la diferencia es suerte. El valor nunca cambió: tus pruebas solo lo acotaron.`,
  again: 'Sortear otra aspirante',
  choiceTitle: 'El juego está en a quién preguntar',
  choice: [
    'Con varios candidatos y un solo presupuesto, una prueba solo vale algo si su respuesta puede cambiar a quién contratas. Por eso una gran dispersión suele merecer una prueba más que una buena media.',
    'Cuando alguien aprueba, la siguiente pregunta es más precisa: mitad superior, cuarto superior, octavo superior. Jugar bien es dejar a quien suspende e insistir con quien aprueba.',
  ],
  scoreTitle: 'La destreza no es suerte',
  score: [
    'Una buena decisión puede acabar mal. Por eso el juego resuelve cada ronda con exactitud y muestra cuánto costó cada jugada tuya frente al juego perfecto.',
    'Tu destreza es el resultado medio del juego perfecto menos esos costes. El resto es suerte. La nota pone la destreza en una sola escala: 0 % por contratar sin pruebas, 100 % por jugar a la perfección.',
  ],
  paperTitle: 'Los algoritmos del artículo',
  paper:
    'El juego es el modelo de Hoefer, Schewior y Schmand, «Stochastic Probing with Increasing Precision» (IJCAI 2021). Allí un candidato es un «item» y una prueba es un «probe»; hay n candidatos y k pruebas. La referencia es alguien que puede ver directamente k + 1 valores reales.',
  play: 'Jugar una ronda',
};
