import { groupBy } from '../group-by.ts';
import type { Belief } from '../model/belief.ts';
import { type AnsweredMove, hire, type Move } from '../model/move.ts';
import { lineSoFar } from '../model/play-codec.ts';
import { Position, testsOf } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { lossOf } from '../solve/exact/loss.ts';
import type { Reviewer } from '../solve/review/review.ts';
import { type Worths, worthIn } from '../solve/review/worths.ts';
import type { FirstMove, Mistake, PooledMove } from './debrief-figures.ts';
import type { Play } from './samples.ts';

/** In a class this small, one student's mistake is worth a look too. */
const SMALL_CLASS = 5;

/** A play, as far as it has been followed. */
interface Walk {
  play: Play;
  /** The student's own moves. The clock's hires are no decisions of theirs. */
  moves: AnsweredMove[];
  position: Position;
  tested: Set<number>;
}

/** Names positions and moves so that those which differ only by a swap of alike candidates get one name. */
class Likeness {
  private readonly kinds = new Map<Belief['distribution'], number>();

  constructor(private readonly scenario: Scenario) {
    for (const { distribution } of scenario.candidates) {
      if (!this.kinds.has(distribution)) this.kinds.set(distribution, this.kinds.size);
    }
  }

  position({ position, tested }: Walk): string {
    const beliefs = [...tested].map((candidate) => this.belief(position.beliefs[candidate])).sort();
    const hires = position.hires.map((candidate) => this.belief(position.beliefs[candidate])).sort();
    if (this.scenario.order === 'free') return `${beliefs} ${hires}`;
    // In ordered play it also matters who is next, what is known of them, and who has been hired.
    const current = position.beliefs[position.lastTested];
    return `${beliefs} ${position.hires.toSorted()} ${position.lastTested} ${current && this.belief(current)}`;
  }

  move({ beliefs }: Position, { kind, candidate, atLeast }: Move): string {
    const { order, bar } = this.scenario;
    const placed = order === 'no-return' || (kind === 'test' && order === 'sequential');
    const asked = kind === 'test' && bar === 'chosen' ? beliefs[candidate].lowestPassing(atLeast) : '';
    return `${kind} ${placed ? candidate : this.belief(beliefs[candidate])} ${asked}`;
  }

  /** Each different move in a position, on the first candidate whom it fits. */
  pooled(position: Position): Map<string, PooledMove> {
    const moves = position.beliefs.flatMap((belief, i) => [
      ...(position.canTest(i) ? testsOf(this.scenario, belief, i) : []),
      ...(position.canHire(i) ? [hire(i)] : []),
    ]);
    const groups = [...groupBy(moves, (move) => this.move(position, move))];
    return new Map(groups.map(([key, alike]) => [key, { ...alike[0], alike: alike.length }]));
  }

  private belief({ distribution, lo, hi }: Belief): string {
    return `${this.kinds.get(distribution)}:${lo}:${hi}`;
  }
}

function lossIn(worths: Worths, move: Move): number {
  return lossOf(worths.value, worthIn(worths, move) as number);
}

function countStudents(plays: readonly Play[]): number {
  return new Set(plays.map(({ seat }) => seat)).size;
}

/** `worths` are those at the start, or null where they are unknown. */
export function firstMoves(scenario: Scenario, plays: readonly Play[], worths: Worths | null): FirstMove[] {
  const likeness = new Likeness(scenario);
  const start = new Position(scenario);
  const made = groupBy(plays, (play) => likeness.move(start, play.moves[0]));
  const moves = [...likeness.pooled(start)].map(([key, move]): FirstMove => {
    const loss = worths && lossIn(worths, move);
    return { ...move, students: made.get(key)?.length ?? 0, loss, best: loss === 0 };
  });
  const shown = moves.filter(({ students }) => students > 0);
  const unmade = shown.some(({ best }) => best) ? [] : moves.filter(({ best }) => best).slice(0, 1);
  return [...shown.sort((a, b) => b.students - a.students), ...unmade];
}

/**
 * The moves that lost something and that several students made, over all solo plays of one scenario.
 * All plays are followed in step, so that each position is solved once, and only if a move in it is common.
 */
export function commonMistakes(
  scenario: Scenario,
  plays: readonly Play[],
  reviewer: Reviewer,
  gain: number | null,
): Mistake[] {
  const likeness = new Likeness(scenario);
  const fewest = countStudents(plays) <= SMALL_CLASS ? 1 : 2;
  const mistakes: Mistake[] = [];
  let walks = plays.map(
    (play): Walk => ({
      play,
      moves: play.moves.slice(0, play.ownMoves),
      position: new Position(scenario),
      tested: new Set(),
    }),
  );
  for (let depth = 0; walks.length > 0; depth++) {
    for (const here of groupBy(walks, (walk) => likeness.position(walk)).values()) {
      const byMove = groupBy(here, ({ moves, position }) => likeness.move(position, moves[depth]));
      const common = [...byMove]
        .map(([key, own]) => ({ key, made: own.map(({ play }) => play) }))
        .filter(({ made }) => countStudents(made) >= fewest);
      if (common.length === 0) continue;
      const before = here[0].moves.slice(0, depth);
      const worths = reviewer.worths(before);
      if (!worths) continue;
      const { answers, hired, ...team } = lineSoFar(before);
      const { position } = here[0];
      const pooled = likeness.pooled(position);
      // A test that can change nothing ties with hiring, and the hire is the clearer advice.
      const best = worths.best.find(({ kind }) => kind === 'hire') ?? worths.best[0];
      for (const { key, made } of common) {
        const move = pooled.get(key) as PooledMove;
        const loss = lossIn(worths, move);
        if (loss === 0) continue;
        mistakes.push({
          scenario: made[0].scenario,
          answers,
          ...(hired !== null && team),
          move,
          better: pooled.get(likeness.move(position, best)) as PooledMove,
          loss,
          ratingLoss: gain && loss / gain,
          times: made.length,
          students: countStudents(made),
          reached: here.length,
          rounds: [...new Set(made.map(({ round }) => round))].sort((a, b) => a - b),
        });
      }
    }
    walks = walks.filter(({ moves }) => moves.length > depth + 1);
    for (const { moves, position, tested } of walks) {
      position.apply(moves[depth]);
      if (moves[depth].kind === 'test') tested.add(moves[depth].candidate);
    }
  }
  return mistakes;
}
