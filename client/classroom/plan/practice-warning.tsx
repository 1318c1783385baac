import type { JSX } from 'preact';
import { teach as t } from '../../messages/teach.ts';
import { Notice } from '../../ui/states.tsx';
import type { Draft } from './draft.ts';

/** Warns if anyone would be graded on a fixed scenario. A group's own candidates replace those of every round. */
export function PracticeWarning({ draft: { homework, graded, rounds, groups } }: { draft: Draft }): JSX.Element | null {
  const ownCandidates = groups.filter(({ scenario }) => scenario !== undefined);
  const someGroupPlaysTheRounds = groups.length === 0 || ownCandidates.length < groups.length;
  const played = [...(someGroupPlaysTheRounds ? rounds : []), ...ownCandidates];
  const warns = homework && graded && rounds.length > 0 && played.some(({ level }) => !level);
  return warns ? <Notice tone="warning">{t.fixedAndGraded}</Notice> : null;
}
