import type { JSX } from 'preact';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { IDEA_IDS } from '../../../shared/solve/review/ideas.ts';
import { currentLevel, isOpen } from '../../game/ladder.ts';
import { LadderButton } from '../../game/ladder-button.tsx';
import { loadProgress } from '../../game/progress.ts';
import type { PageProps } from '../../lib/address.ts';
import { useTitle } from '../../lib/hooks.ts';
import { useKeptState } from '../../lib/kept-state.ts';
import { ideas } from '../../messages/ideas.ts';
import { modes } from '../../messages/modes.ts';
import { IdeaPuzzles } from '../../recap/idea-puzzles.tsx';
import { NotFound } from '../../ui/states.tsx';

export const translated = true;
export const frame = 'focused';

/** An easy, a middling and a hard puzzle: one from each of these runs of an idea's list. The first two open a level. */
const RUNS = { starts: [2, 9, 16], length: 7 };

/** Three puzzles on one idea. The address may name the level to go back to: `practice/two-passes/4`. */
export default function Practice({ params }: PageProps): JSX.Element {
  const idea = IDEA_IDS.find((id) => id === params[0]);
  const [places] = useKeptState(
    'places',
    RUNS.starts.map((start) => start + Math.floor(Math.random() * RUNS.length)),
  );
  useTitle(idea ? ideas[idea].title : null);
  if (!idea) return <NotFound />;
  const progress = loadProgress();
  const named = LEVELS.find(({ level }) => String(level) === params[1] && isOpen(progress, level));
  const level = named?.level ?? currentLevel(progress);
  return (
    <IdeaPuzzles
      idea={idea}
      places={places}
      afterwards={<LadderButton level={level} label={modes.playLevel(level)} />}
    />
  );
}
