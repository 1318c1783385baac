import type { Translation } from '../translation.ts';

export const reasons: Translation['reasons'] = {
  aPass: 'Ein bestandener Test',
  aFail: 'Ein nicht bestandener Test',
  theAnswer: (word) => `Die Antwort „${word}“`,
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
  pickInstead: (name, better, worse, yours) =>
    `„${name}“ jetzt zu wählen bringt ab hier im Schnitt ${better}, ${yours} nur ${worse}.`,
  closed: (name) => `Wer weiter vorrückt, kann „${name}“ nicht mehr testen.`,
  dismissed: (name) => `Wer weiter vorrückt, verliert „${name}“ endgültig.`,
  tooDear: (name, price, gain) => `Der Test von „${name}“ kostet ${price}, und die Antwort bringt im Schnitt ${gain}.`,
  otherBar: (name, better, played) => `Bei „${name}“ bringt eine Hürde von ${better} mehr als eine von ${played}.`,
  laterEarnsMore: (name, mean, later) => `„${name}“ liegt im Schnitt bei ${mean}, Weitergehen bringt ${later}.`,
  testFirst: (name, gain) => `„${name}“ vor der Wahl zu testen bringt im Schnitt ${gain} mehr.`,
  outsideTeam: (places, last, high, name, low) =>
    `Die ${places} höchsten Schnitte reichen bis zu „${last}“ mit ${high}, und „${name}“ liegt nur bei ${low}.`,
  intoTeam: (answer, name, mean, rival, rivalMean) =>
    `„${answer}“ hebt „${name}“ auf ${mean}, ins Team und vorbei an „${rival}“ mit ${rivalMean}.`,
  outOfTeam: (answer, name, mean, rival, rivalMean) =>
    `„${answer}“ senkt „${name}“ auf ${mean}, aus dem Team und hinter „${rival}“ mit ${rivalMean}.`,
  singleGains: (gain, otherGain, other) =>
    `Für sich allein bringt dieser Test im Schnitt ${gain}, der von „${other}“ dagegen ${otherGain}.`,
  noUse: (name, worth, without) =>
    `„${name}“ zu testen bringt ${worth}, und diesen Test einfach verfallen zu lassen bringt ${without}.`,
  answers: (count, word) => `${count === 1 ? '' : `${count}-mal `}„${word}“`,
  leaderFalls: (name, mean, answers, after, rival, rivalMean) =>
    `„${name}“ führt mit ${mean}, fällt aber nach ${answers} auf ${after}, hinter „${rival}“ mit ${rivalMean}.`,
  notAheadYet: (answer, name, mean, leader, leaderMean) =>
    `Nach ${answer} liegt „${name}“ bei ${mean} und damit nicht vor „${leader}“ mit ${leaderMean}.`,
  aheadAfter: (answers, mean) => `Nach ${answers} sind es ${mean}, und das reicht.`,
  widest: (name, min, max) =>
    `Die Balken von „${name}“ liegen am weitesten auseinander, von ${min} bis ${max}, und doch ist jetzt ein anderer Test besser.`,
  overtakes: (answer, name, mean, leader, leaderMean) =>
    `„${answer}“ hebt „${name}“ auf ${mean}, vorbei an „${leader}“ mit ${leaderMean}.`,
};
