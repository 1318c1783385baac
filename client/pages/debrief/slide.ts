import type { ComponentChildren } from 'preact';
import type { Debrief, Difference, Figure, PooledMove } from '../../../shared/classroom/debrief-figures.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import { SIGNIFICANCE } from '../../../shared/tournament/statistics.ts';
import { present } from '../../board/presentation.ts';
import { summaryOf } from '../../board/rule-texts.ts';
import { debrief as t } from '../../messages/debrief.ts';
import { share } from '../../messages/share.ts';
import { moveName } from '../../recap/why.ts';

export interface Slide {
  /** Stays the same when a later round adds slides. */
  id: string;
  title: string;
  /** Tells slides of one title apart. */
  subject?: string;
  /** What the slide shows, in a sentence. */
  says: string;
  note?: string;
  /** It works only on the live page, and is left out of a saved debrief. */
  interactive?: boolean;
  content(open: (id: string) => void): ComponentChildren;
}

/** A debrief, with its scenarios built. */
export interface Material extends Omit<Debrief, 'scenarios'> {
  scenarios: Scenario[];
}

export type Format = (value: number) => string;

export function rangeOf({ low, high }: Pick<Figure, 'low' | 'high'>, format: Format): string | null {
  return low === null || high === null ? null : t.range(format(low), format(high));
}

export function withRange(figure: Figure, format: Format): string {
  return t.within(format(figure.mean), rangeOf(figure, format));
}

export function verdictOn({ pValue }: Difference): string {
  return pValue < SIGNIFICANCE ? t.clear : t.unclear;
}

export function withSign(format: Format): Format {
  return (value) => (value > 0 && /[1-9]/.test(format(value)) ? `+${format(value)}` : format(value));
}

export const asRating: Format = share;

export function subjectOf(scenario: Scenario, ownDeals = false): string {
  if (ownDeals) return t.ownDeals;
  return `${scenario.name} · ${summaryOf(scenario.candidates.length, scenario)}`;
}

export function pooledName(scenario: Scenario, move: PooledMove): string {
  const name = moveName(present(scenario), move);
  return move.alike > 1 ? `${name} ${t.orAlike}` : name;
}
