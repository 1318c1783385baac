import type { Translation } from '../translation.ts';

export const reasons: Translation['reasons'] = {
  aPass: 'Un aprobado',
  aFail: 'Un suspenso',
  theAnswer: (word) => `La respuesta «${word}»`,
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
  pickInstead: (name, better, worse, yours) =>
    `Elegir ahora a «${name}» da ${better} de media desde aquí, frente a ${worse} por ${yours}.`,
  closed: (name) => `Si avanzas más, ya no podrás evaluar a «${name}».`,
  dismissed: (name) => `Si avanzas más, pierdes a «${name}» para siempre.`,
  tooDear: (name, price, gain) => `Evaluar a «${name}» cuesta ${price}, y la respuesta aporta ${gain} de media.`,
  otherBar: (name, better, played) => `Con «${name}», un listón en ${better} da más que uno en ${played}.`,
  laterEarnsMore: (name, mean, later) => `«${name}» tiene una media de ${mean}, y seguir adelante da ${later}.`,
  testFirst: (name, gain) => `Evaluar a «${name}» antes de elegir añade ${gain} de media.`,
  outsideTeam: (places, last, high, name, low) =>
    `Las ${places} medias más altas llegan hasta «${last}», con ${high}, y «${name}» solo tiene ${low}.`,
  intoTeam: (answer, name, mean, rival, rivalMean) =>
    `«${answer}» sube a «${name}» a ${mean}: entra en el equipo y supera a «${rival}», con ${rivalMean}.`,
  outOfTeam: (answer, name, mean, rival, rivalMean) =>
    `«${answer}» baja a «${name}» a ${mean}: sale del equipo y queda tras «${rival}», con ${rivalMean}.`,
  singleGains: (gain, otherGain, other) =>
    `Por sí sola, esa prueba añade ${gain} de media, frente a ${otherGain} por evaluar a «${other}».`,
  noUse: (name, worth, without) => `Evaluar a «${name}» da ${worth}, y renunciar sin más a esa prueba da ${without}.`,
  answers: (count, word) => `${count === 1 ? '' : `${count} veces `}«${word}»`,
  leaderFalls: (name, mean, answers, after, rival, rivalMean) =>
    `«${name}» va en cabeza con ${mean}, pero tras ${answers} baja a ${after}, por detrás de «${rival}», con ${rivalMean}.`,
  notAheadYet: (answer, name, mean, leader, leaderMean) =>
    `Tras ${answer}, «${name}» tiene ${mean} y no supera a «${leader}», con ${leaderMean}.`,
  aheadAfter: (answers, mean) => `Tras ${answers} llega a ${mean}, y eso sí basta.`,
  widest: (name, min, max) =>
    `Las barras de «${name}» son las más separadas, de ${min} a ${max}, y aun así ahora conviene otra prueba.`,
  overtakes: (answer, name, mean, leader, leaderMean) =>
    `«${answer}» sube a «${name}» a ${mean}, por delante de «${leader}», con ${leaderMean}.`,
};
