import type { Translation } from '../translation.ts';

export const reasons: Translation['reasons'] = {
  aPass: 'Un aprobado',
  aFail: 'Un suspenso',
  theAnswer: (word) => `La respuesta «${word}»`,
  closed: (name) => `Al avanzar, ya no se podía evaluar a «${name}».`,
  lifts: (answer, name, mean, step) => `${answer} sube la media de «${name}» a ${mean}, y ${step}.`,
  liftsTwice: (answer, name, first, second) =>
    `${answer} sube la media de «${name}» a ${first}, así que repites: con otro acierto llega a ${second}.`,
  drops: (answer, name, mean, step) => `${answer} baja la media de «${name}» a ${mean}, y ${step}.`,
  testAgain: (name) => `vuelves a evaluar a «${name}»`,
  testOther: (name) => `pasas a evaluar a «${name}»`,
  pickTested: (name) => `te quedas con «${name}»`,
  pickOther: (name, mean) => `te quedas con «${name}», que tiene ${mean}`,
  forTesting: (name) => `evaluar a «${name}»`,
  forPicking: (name) => `quedarte ya con «${name}»`,
  worthMore: (better, worse, yours) => `Ese plan da ${better} de media, frente a ${worse} por ${yours}.`,
  worthSlightlyMore: (yours) => `Ese plan da un poco más que ${yours}.`,
  sameEitherWay: (name) => `Tras tu prueba, la elección es «${name}» con cualquier respuesta.`,
  lowerMean: (leader, high, name, low) => `«${leader}» tenía una media de ${high}, y «${name}», solo de ${low}.`,
  slightlyLowerMean: (leader, name) => `«${leader}» tenía una media algo más alta que «${name}».`,
  tooDear: (price, gain) => `Esa prueba costó ${price}, y su respuesta solo podía aportar ${gain} de media.`,
  dismissed: (name) => `Al avanzar perdiste a «${name}» para siempre.`,
  pickInstead: (name, better, worse, yours) =>
    `Elegir ahora a «${name}» da ${better} de media desde aquí, frente a ${worse} por ${yours}.`,
  gainsNothing: (price) => `Esa prueba costó ${price}, y su respuesta no podía aportar nada.`,
};
