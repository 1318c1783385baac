import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { SERVER_LIMITS } from '../../shared/limits.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import type { Algorithm } from '../../shared/scenarios/own-grounds.ts';
import { freshKey } from '../lib/saved-rooms.ts';
import { algorithms as t } from '../messages/algorithms.ts';
import { recap } from '../messages/recap.ts';
import { useSolver } from '../solver/use-solver.ts';
import { Failure, Loading, Notice } from '../ui/states.tsx';
import { Exercise } from './exercise.tsx';
import { Stepper } from './stepper.tsx';

export function fitsOnAPage({ candidates, tests }: Scenario): boolean {
  return candidates.length <= SERVER_LIMITS.candidates && tests <= SERVER_LIMITS.tests;
}

interface DemonstrateProps {
  algorithm: Algorithm;
  /** It must have the paper's rules. */
  scenario: Scenario;
  /** The player takes the steps, in place of watching them. */
  exercise?: boolean;
  /** The first draw. Without it, and for every later draw, the seed is a new one. */
  firstSeed?: string | null;
  onSeed?(seed: string): void;
}

export function freshSeed(): string {
  return freshKey().slice(0, 8);
}

/** Has the real bot play a round in the web worker, and shows it to be stepped through or taken over. */
export function Demonstrate({ algorithm, scenario, exercise, firstSeed, onSeed }: DemonstrateProps): JSX.Element {
  const [seed, setSeed] = useState(() => firstSeed ?? freshSeed());
  const values = useState(false);
  const fits = fitsOnAPage(scenario);
  const { value, error, retry, progress } = useSolver(
    'walkthrough',
    fits ? { spec: scenario.spec, bot: algorithm, seed } : null,
  );
  const demonstration = useMemo(() => value && { ...value, algorithm, scenario }, [value]);
  const drawAgain = (): void => {
    const next = freshSeed();
    setSeed(next);
    onSeed?.(next);
  };
  if (!fits) return <Notice tone="warning">{t.tooLargeToShow(SERVER_LIMITS.candidates, SERVER_LIMITS.tests)}</Notice>;
  if (error) return <Failure error={error} onRetry={retry} />;
  if (demonstration === null) return <Notice tone="warning">{t.tooLargeToSolve}</Notice>;
  if (!demonstration) return <Loading label={recap.solving(progress)} />;
  if (exercise) return <Exercise key={seed} demonstration={demonstration} onNewDraw={drawAgain} />;
  return <Stepper key={seed} demonstration={demonstration} values={values} onNewDraw={drawAgain} />;
}
