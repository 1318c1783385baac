import type { JSX } from 'preact';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { isOpen } from '../../game/ladder.ts';
import { LadderButton } from '../../game/ladder-button.tsx';
import { loadProgress } from '../../game/progress.ts';
import type { PageProps } from '../../lib/address.ts';
import { useTitle } from '../../lib/hooks.ts';
import { coaching } from '../../messages/coaching.ts';
import { home } from '../../messages/home.ts';
import { modes } from '../../messages/modes.ts';
import { IdeaPuzzles } from '../../recap/idea-puzzles.tsx';
import { NotFound } from '../../ui/states.tsx';

export const translated = true;
export const frame = 'focused';

/** A level opens with the two easiest puzzles on its idea. */
const OPENING = [0, 1];

export default function LevelOpening({ params }: PageProps): JSX.Element {
  const found = LEVELS.find(({ level }) => String(level) === params[0]);
  useTitle(found ? coaching.ideaAgain(found.level) : null);
  if (!found) return <NotFound />;
  const { level, idea } = found;
  const open = isOpen(loadProgress(), level);
  const toLadder = (
    <a class="button primary" href="./">
      {modes.toLadder}
    </a>
  );
  return (
    <IdeaPuzzles
      idea={idea}
      places={OPENING}
      label={home.level(level)}
      skip={open && <LadderButton straight minor level={level} label={coaching.skip} />}
      afterwards={open ? <LadderButton straight level={level} label={modes.playLevel(level)} /> : toLadder}
    />
  );
}
