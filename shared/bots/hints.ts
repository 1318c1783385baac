import type { Belief } from '../model/belief.ts';
import type { PositionView } from '../model/position.ts';
import type { TableView } from '../model/table.ts';
import { isOpen } from '../solve/exact/belief-tree.ts';

/** How much likelier a pass is than a fail, by what the tester did next. */
const ODDS = { testedAgain: 8, cameBack: 2, movedOn: 0.3 };
/** The prior chance that a firm acts on its answers, and how often such a firm tests the same candidate again. */
const SENSIBLE = 0.85;
const SENSIBLE_REPEATS = 0.45;
/** A line of answers less likely than this is not followed further. */
const UNLIKELY = 0.02;

export interface OtherFirm {
  /** Whom it has tested, in order. */
  readonly tested: number[];
  hires: number;
  /** Whether it has made its last hire. */
  finished: boolean;
}

/**
 * What the public moves suggest about the private answers. Every firm's first test of a candidate asks the same question,
 * and so does its second, so each hint changes the odds of one answer that this firm would get too.
 */
export class Hints {
  readonly others: readonly OtherFirm[];
  /** For each candidate with hints, the factor on the odds of passing their first, second… test. */
  private readonly odds = new Map<number, number[]>();
  private readonly passShare: number;

  constructor(position: PositionView, { firm, firms, turns }: TableView) {
    const all = Array.from({ length: firms }, (): OtherFirm => ({ tested: [], hires: 0, finished: false }));
    for (const turn of turns) {
      if (turn.kind === 'hire') all[turn.firm].finished = ++all[turn.firm].hires === position.scenario.hires;
      else all[turn.firm].tested.push(turn.candidate);
    }
    this.others = all.toSpliced(firm, 1);
    this.passShare = position.scenario.passShare;
    for (const other of this.others) this.addHintsFrom(other, position.beliefs.length);
  }

  hasHints(candidate: number): boolean {
    return this.odds.has(candidate);
  }

  passChance(candidate: number, belief: Belief): number {
    const weight = this.passShare * (this.odds.get(candidate)?.[belief.tests] ?? 1);
    return weight / (weight + 1 - this.passShare);
  }

  /** The candidate's mean, given the firm's own belief and the hints on the answers beyond it. */
  mean(candidate: number, belief: Belief, chance = 1): number {
    const hints = this.odds.get(candidate)?.length ?? 0;
    if (belief.tests >= hints || !isOpen(belief) || chance < UNLIKELY) return belief.mean;
    const passes = this.passChance(candidate, belief);
    const pass = this.mean(candidate, belief.after(true), chance * passes);
    const fail = this.mean(candidate, belief.after(false), chance * (1 - passes));
    return fail + passes * (pass - fail);
  }

  private addHintsFrom({ tested, finished }: OtherFirm, candidates: number): void {
    const trust = trustIn(tested, candidates);
    const lastTest = new Map(tested.map((candidate, turn) => [candidate, turn]));
    const made = new Map<number, number>();
    // A test gives a hint only through the move after it, so the latest test counts only if the firm has hired since.
    for (let turn = 0; turn < tested.length - (finished ? 0 : 1); turn++) {
      const candidate = tested[turn];
      const before = made.get(candidate) ?? 0;
      const later = lastTest.get(candidate) === turn ? ODDS.movedOn : ODDS.cameBack;
      const odds = this.odds.get(candidate) ?? [];
      odds[before] = (odds[before] ?? 1) * (tested[turn + 1] === candidate ? ODDS.testedAgain : later) ** trust;
      this.odds.set(candidate, odds);
      made.set(candidate, before + 1);
    }
  }
}

/** The chance that these tests come from a firm that acts on its answers, and not from one that tests at random. */
function trustIn(tested: readonly number[], candidates: number): number {
  let odds = SENSIBLE / (1 - SENSIBLE);
  for (let turn = 1; turn < tested.length; turn++) {
    const repeated = tested[turn] === tested[turn - 1];
    odds *= repeated ? SENSIBLE_REPEATS * candidates : (1 - SENSIBLE_REPEATS) / (1 - 1 / candidates);
  }
  return 1 / (1 + 1 / odds);
}
