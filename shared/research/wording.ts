import { BOT_CATALOGUE, isBotId } from '../bots/catalogue.ts';
import type { ValueId } from '../bots/expected-values.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Bounds } from '../solve/exact/sequential-range.ts';
import { blindValue } from '../solve/exact/solver.ts';

const YARDSTICKS = { revealBound: 'Reveal bound', hindsight: 'Hindsight' };
const DIGITS = 6;

export function valueName(id: ValueId): string {
  return isBotId(id) ? BOT_CATALOGUE[id].name : YARDSTICKS[id];
}

/** Writes all of a scenario's values with the same number of decimals. */
export function figureFor(scenario: Scenario, digits = DIGITS): (value: number) => string {
  const wholeDigits = Math.floor(Math.log10(blindValue(scenario) || 1)) + 1;
  return (value) =>
    wholeDigits < -digits ? value.toPrecision(digits) : value.toFixed(Math.max(0, digits - wholeDigits));
}

/** One figure, or two where the ends differ in the digits shown. */
export function boundsText(bounds: Bounds, figure: (value: number) => string): string {
  return [...new Set(bounds.map((end) => figure(end)))].join(' to ');
}

export function shareText(share: Bounds): string {
  return `${boundsText(share, (end) => (100 * end).toFixed(1))}%`;
}
