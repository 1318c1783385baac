import { ShortlistError } from '../errors.ts';
import type { Move } from './move.ts';
import { widerRulesOf } from './rules.ts';
import { candidateCount, type ScenarioSpec } from './scenario.ts';

/** A move as every firm in a market sees it, which is without its answer. */
export interface Turn extends Move {
  readonly firm: number;
}

/** What one firm in a market knows beside its own answers. Firms are numbered in turn order, so firm 0 moves first. */
export interface TableView {
  readonly firm: number;
  readonly firms: number;
  readonly turns: readonly Turn[];
  /** For each candidate, whether some firm has hired them. */
  readonly gone: readonly boolean[];
}

/** Which of the candidates these turns have hired. */
export function goneAfter(turns: readonly Turn[], candidates: number): boolean[] {
  const gone = new Array<boolean>(candidates).fill(false);
  for (const { kind, candidate } of turns) if (kind === 'hire') gone[candidate] = true;
  return gone;
}

/** The most firms that can all fill their places. */
export function mostFirms(spec: ScenarioSpec): number {
  return Math.floor(candidateCount(spec) / widerRulesOf(spec).hires);
}

/** The rule under which there can be no market, as a scenario file writes it, or null. */
export function ruleAgainstMarket({ bar, order }: Partial<Pick<ScenarioSpec, 'bar' | 'order'>>): string | null {
  return bar === 'chosen' ? 'bar "chosen"' : order === 'no-return' ? 'order "no-return"' : null;
}

/** Throws if this many firms cannot share the scenario as a market. */
export function checkMarket(spec: ScenarioSpec, firms: number): void {
  const rule = ruleAgainstMarket(spec);
  if (rule) throw new ShortlistError('invalid', `A market cannot be played with ${rule}.`);
  if (firms <= mostFirms(spec)) return;
  const { hires } = widerRulesOf(spec);
  const market = `A market of ${firms} firms${hires > 1 ? ` with ${hires} hires each` : ''}`;
  throw new ShortlistError('invalid', `${market} needs ${firms * hires} candidates, and has ${candidateCount(spec)}.`);
}
