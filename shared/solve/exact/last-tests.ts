import type { BeliefTree } from './belief-tree.ts';

/**
 * The free optimum's value with one or two tests left, in one pass over the beliefs and without remembering anything.
 * Most positions of a search are of this kind. The beliefs are `ids[from]` up to `ids[end]`, sorted by falling mean,
 * and `fallback` is the best mean among the candidates who are not listed.
 */
export class LastTests {
  constructor(
    private readonly tree: BeliefTree,
    private readonly passShare: number,
  ) {}

  one(ids: Int32Array, from: number, end: number, fallback: number): number {
    const { tree } = this;
    const { mean } = tree;
    let risen = 0;
    for (let i = from + 1; i < end; i++) {
      const passed = mean[tree.pass(ids[i])];
      if (passed > risen) risen = passed;
    }
    return this.lastTest(ids[from], end > from + 1 ? mean[ids[from + 1]] : 0, risen, fallback);
  }

  two(ids: Int32Array, from: number, end: number, fallback: number): number {
    const { tree, passShare } = this;
    const { mean } = tree;

    // The three beliefs whose mean is highest after a pass. One may be tested first and another may lead.
    let first = -1;
    let second = -1;
    let firstRisen = 0;
    let secondRisen = 0;
    let thirdRisen = 0;
    for (let i = from; i < end; i++) {
      const passed = mean[tree.pass(ids[i])];
      if (passed > firstRisen) {
        thirdRisen = secondRisen;
        secondRisen = firstRisen;
        second = first;
        firstRisen = passed;
        first = i;
      } else if (passed > secondRisen) {
        thirdRisen = secondRisen;
        secondRisen = passed;
        second = i;
      } else if (passed > thirdRisen) thirdRisen = passed;
    }

    let best = Math.max(fallback, mean[ids[from]]);
    for (let i = from; i < end; i++) {
      const leaderAt = i === from ? from + 1 : from;
      const nextAt = leaderAt + 1 === i ? i + 1 : leaderAt + 1;
      const leader = leaderAt < end ? ids[leaderAt] : -1;
      const next = nextAt < end ? mean[ids[nextAt]] : 0;
      let risen = thirdRisen;
      if (first !== i && first !== leaderAt) risen = firstRisen;
      else if (second !== i && second !== leaderAt) risen = secondRisen;
      const pass = this.lastTestWith(tree.pass(ids[i]), leader, next, risen, fallback);
      const fail = this.lastTestWith(tree.fail(ids[i]), leader, next, risen, fallback);
      const value = fail + passShare * (pass - fail);
      if (value > best) best = value;
    }
    return best;
  }

  /** The last test, once the belief `added` has joined a field that `leader` led. -1 stands for an empty field. */
  private lastTestWith(added: number, leader: number, next: number, risen: number, fallback: number): number {
    const { tree } = this;
    const { mean } = tree;
    if (leader < 0) return this.lastTest(added, 0, 0, fallback);
    if (mean[leader] < mean[added] || (mean[leader] === mean[added] && leader >= added)) {
      return this.lastTest(added, mean[leader], Math.max(risen, mean[tree.pass(leader)]), fallback);
    }
    return this.lastTest(leader, Math.max(next, mean[added]), Math.max(risen, mean[tree.pass(added)]), fallback);
  }

  /**
   * The better of testing the leader, and testing whoever else would rise highest. `next` is the second highest mean,
   * and `risen` is the highest mean that a pass gives anyone but the leader.
   */
  private lastTest(leader: number, next: number, risen: number, fallback: number): number {
    const { tree, passShare } = this;
    const { mean } = tree;
    const second = Math.max(fallback, next);
    const top = Math.max(fallback, mean[leader]);
    const fail = Math.max(second, mean[tree.fail(leader)]);
    const pass = Math.max(second, mean[tree.pass(leader)]);
    return Math.max(top + passShare * (Math.max(top, risen) - top), fail + passShare * (pass - fail));
  }
}
