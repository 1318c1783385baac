import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FirstMove, RoundFigures } from '../../../shared/classroom/debrief-figures.ts';
import { groupBy } from '../../../shared/group-by.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import { Board } from '../../board/board.tsx';
import type { Mark } from '../../board/card.tsx';
import { present } from '../../board/presentation.ts';
import { debrief as t } from '../../messages/debrief.ts';
import { percent } from '../../messages/format.ts';
import { lossText } from '../../recap/why.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { type Bar, Bars } from './bars.tsx';
import { type Material, pooledName, type Slide, subjectOf } from './slide.ts';

const MOST_BARS = 7;

/** How one round of a scenario began, over all the groups that played it. */
interface Opening {
  round: number;
  /** The commonest first. */
  moves: (FirstMove & { share: number })[];
  bestShare: number;
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, term) => total + term, 0);
}

function openingOf(groups: RoundFigures[]): Opening {
  const students = sum(groups.map((group) => group.students));
  const same = groupBy(
    groups.flatMap(({ firstMoves }) => firstMoves),
    ({ kind, candidate, atLeast }) => `${kind} ${candidate} ${atLeast}`,
  );
  const moves = [...same.values()]
    .map((all) => ({ ...all[0], share: sum(all.map((move) => move.students)) / students }))
    .sort((a, b) => b.share - a.share);
  return { round: groups[0].round, moves, bestShare: sum(moves.map(({ best, share }) => (best ? share : 0))) };
}

function FirstMoves({ scenario, moves }: { scenario: Scenario; moves: Opening['moves'] }): JSX.Element {
  const [onBoard, setOnBoard] = useState(false);
  const { words } = present(scenario);
  const remarkOn = ({ best, loss }: FirstMove): string | undefined =>
    best ? t.best : loss === null ? undefined : t.costs(lossText(present(scenario), loss));
  const aBest = moves.find(({ best }) => best);
  const shown = moves.filter((move, i) => moves.length <= MOST_BARS || i < MOST_BARS - 1 || move === aBest);
  const bars: Bar[] = shown.map((move) => ({
    name: pooledName(scenario, move),
    mean: move.share,
    remark: remarkOn(move),
    strong: move.best,
  }));
  if (shown.length < moves.length) bars.push({ name: t.otherMoves, mean: 1 - sum(shown.map(({ share }) => share)) });
  const marks = moves.map((move): Mark => {
    const text = [
      `${move.kind === 'test' ? words.testAction : words.hireAction}: ${percent(move.share)}`,
      remarkOn(move),
    ];
    return {
      candidate: move.candidate,
      text: text.filter(Boolean).join(' · '),
      tone: move.best ? 'accent' : undefined,
    };
  });
  return (
    <div class="deck-openable">
      <Bars label={t.students} bars={bars} format={percent} />
      <Button size="small" kind="quiet" onClick={() => setOnBoard(true)}>
        {t.onBoard}
      </Button>
      {onBoard && (
        <Dialog wide title={t.firstMoves} onClose={() => setOnBoard(false)}>
          <Board scenario={scenario} marks={marks} />
        </Dialog>
      )}
    </div>
  );
}

/** One slide for each scenario, on the round in which the class first met it. */
export function firstMoveSlides({ rounds, scenarios }: Material): Slide[] {
  const played = rounds.filter(({ scored, students, ownDeals }) => scored && students > 0 && !ownDeals);
  const all = [...groupBy(played, ({ scenario }) => scenario)].map(([index, own]) => ({
    index,
    openings: [...groupBy(own, ({ round }) => round).values()].map(openingOf),
  }));
  // Where everyone began alike there is nothing to discuss, and one such slide says so.
  const varied = all.filter(({ openings }) => openings[0].moves.length > 1);
  return (varied.length > 0 ? varied : all.slice(0, 1)).map(({ index, openings: [first, ...later] }) => {
    const last = later.at(-1);
    const says = [t.firstSay(first.bestShare, first.round), last && t.firstLater(last.bestShare, last.round)];
    const solved = first.moves[0].loss !== null;
    return {
      id: `first-${index}`,
      title: t.firstMoves,
      subject: subjectOf(scenarios[index]),
      says: solved ? says.filter(Boolean).join(' ') : t.firstUnknown,
      note: solved ? t.firstNote : undefined,
      content: () => <FirstMoves scenario={scenarios[index]} moves={first.moves} />,
    };
  });
}
