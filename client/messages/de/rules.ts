import { number, plural } from '../format.ts';
import type { Translation } from '../translation.ts';

export const rules: Translation['rules'] = {
  teamGoal: (hires, words) =>
    `Wähle nacheinander ${number(hires)} ${words.candidates}. Ihre wahren Werte ergeben zusammen deine Punkte.`,
  priceGoal: (price, words) =>
    `Pro ${words.test} zahlst du ${price} von deinen Punkten. Hör auf, wenn eine Antwort das nicht mehr wert ist.`,
  barGoal:
    'Du setzt die Hürde: Zieh die gestrichelte Linie oder nutze − und +. Die Antwort sagt, ob sie erreicht wird.',
  noReturnGoal: 'Kein Zurück: Wenn du jemanden fragst oder wählst, sind alle davor endgültig weg.',
  severalRules: 'In dieser Runde gelten mehrere Sonderregeln. Sie stehen unter den Karten.',
  teamOf: (hires) => `${number(hires)}er-Team`,
  priceEach: (price) => `je ${price}`,
  chosenBar: 'Hürde frei wählbar',
  noReturn: 'kein Zurück',
  placesOpen: (places) => plural(places, 'Platz frei', 'Plätze frei'),
  spent: (amount) => `Bezahlt: ${amount}`,
  gone: 'Weg',
  notYet: 'Es blieben zu wenige für dein Team.',
  asks: (value, chance) => `Mindestens ${value}? Chance:\u00a0${chance}`,
  barOf: (name) => `Hürde für ${name}`,
  lower: (name) => `Hürde für ${name} senken`,
  raise: (name) => `Hürde für ${name} anheben`,
  confirmDismiss: (names) => `Damit verlierst du endgültig: ${names}.`,
};
