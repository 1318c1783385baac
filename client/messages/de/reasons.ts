import type { Translation } from '../translation.ts';

export const reasons: Translation['reasons'] = {
  aPass: 'Ein bestandener Test',
  aFail: 'Ein nicht bestandener Test',
  theAnswer: (word) => `Die Antwort „${word}“`,
  closed: (name) => `Nach dem Vorrücken ließ sich „${name}“ nicht mehr testen.`,
  lifts: (answer, name, mean, step) => `${answer} hebt „${name}“ auf ${mean}, und ${step}.`,
  liftsTwice: (answer, name, first, second) =>
    `${answer} hebt „${name}“ auf ${first}, also testest du noch einmal: Beim zweiten Erfolg sind es ${second}.`,
  drops: (answer, name, mean, step) => `${answer} senkt „${name}“ auf ${mean}, und ${step}.`,
  testAgain: (name) => `du testest „${name}“ noch einmal`,
  testOther: (name) => `du testest als Nächstes „${name}“`,
  pickTested: (name) => `du wählst „${name}“`,
  pickOther: (name, mean) => `du wählst „${name}“ mit ${mean}`,
  forTesting: (name) => `dein Test von „${name}“`,
  forPicking: (name) => `die sofortige Wahl von „${name}“`,
  worthMore: (better, worse, yours) => `Dieser Plan bringt im Schnitt ${better}, ${yours} nur ${worse}.`,
  worthSlightlyMore: (yours) => `Dieser Plan bringt etwas mehr als ${yours}.`,
  sameEitherWay: (name) => `Nach deinem Test fällt die Wahl bei jeder Antwort auf „${name}“.`,
  lowerMean: (leader, high, name, low) => `„${leader}“ lag im Schnitt bei ${high}, „${name}“ nur bei ${low}.`,
  slightlyLowerMean: (leader, name) => `„${leader}“ lag im Schnitt knapp vor „${name}“.`,
  tooDear: (price, gain) => `Der Test kostete ${price}, und seine Antwort konnte im Schnitt nur ${gain} bringen.`,
  dismissed: (name) => `Mit dem Weitergehen war „${name}“ endgültig weg.`,
  pickInstead: (name, better, worse, yours) =>
    `„${name}“ jetzt zu wählen bringt ab hier im Schnitt ${better}, ${yours} nur ${worse}.`,
  gainsNothing: (price) => `Dieser Test hat ${price} gekostet, und seine Antwort konnte nichts bringen.`,
};
