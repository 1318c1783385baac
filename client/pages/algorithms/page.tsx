import './algorithms.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { hasPaperRules, WIDER_RULE_NAMES } from '../../../shared/model/rules.ts';
import { buildScenario, type Scenario } from '../../../shared/model/scenario.ts';
import { type Algorithm, isAlgorithm, OWN_GROUNDS, paperAlgorithmOf } from '../../../shared/scenarios/own-grounds.ts';
import { SMALL_BUDGET } from '../../../shared/solve/paper/run-plans.ts';
import { Comparison } from '../../algorithms/comparison.tsx';
import { Demonstrate, fitsOnAPage, freshSeed } from '../../algorithms/demonstrate.tsx';
import { PlayAgainst } from '../../algorithms/match.tsx';
import { present } from '../../board/presentation.ts';
import { navigate, type PageProps, rewriteAddress } from '../../lib/address.ts';
import { useLoaded, useTitle } from '../../lib/hooks.ts';
import { fileOf, readScenarioHash, type ScenarioChoice, scenarioHash } from '../../lib/scenario-link.ts';
import { algorithms as t } from '../../messages/algorithms.ts';
import { bots } from '../../messages/content.ts';
import { modes } from '../../messages/modes.ts';
import { ScenarioPicker } from '../../ui/pickers.tsx';
import { ErrorNotice, Loading, Notice } from '../../ui/states.tsx';
import { Overview } from './overview.tsx';

export const translated = true;
export const frame = 'focused';

/** The algorithms are defined for the paper's rules, so a scenario's wider rules are left out. */
function underPaperRules(choice: ScenarioChoice): Scenario {
  const file = { ...fileOf(choice) };
  for (const rule of WIDER_RULE_NAMES) delete file[rule];
  return buildScenario(file.order === 'no-return' ? { ...file, order: 'sequential' } : file);
}

interface AlgorithmProps {
  algorithm: Algorithm;
  exercise: boolean;
  hash: string;
  choice: ScenarioChoice;
}

function AlgorithmPage({ algorithm, exercise, hash, choice }: AlgorithmProps): JSX.Element {
  const { name } = bots[algorithm];
  useTitle(name);
  const scenario = useMemo(() => underPaperRules(choice), [choice]);
  const paperAlgorithm = paperAlgorithmOf(algorithm);
  const given = new URLSearchParams(hash);
  const linked = given.has('scenario') ? `#scenario=${given.get('scenario')}` : '';
  const path = `algorithms/${algorithm}${exercise ? '/try' : ''}`;
  // A watched draw is kept in the address, for a reload or a link. An exercise has a new draw each time.
  const [firstSeed] = useState(() => (exercise ? null : (given.get('seed') ?? freshSeed())));
  const keepSeed = (seed: string | null): void => {
    if (!exercise) rewriteAddress(`${path}${linked ? `${linked}&` : '#'}seed=${encodeURIComponent(seed ?? '')}`);
  };
  useLayoutEffect(() => keepSeed(firstSeed), []);
  return (
    <div class="stack tight algorithm-page">
      <header class="algorithm-head">
        <h1>{name}</h1>
        <nav aria-label={name}>
          <a href={`algorithms/${algorithm}${linked}`} aria-current={exercise ? undefined : 'page'}>
            {t.watch}
          </a>
          <a href={`algorithms/${algorithm}/try${linked}`} aria-current={exercise ? 'page' : undefined}>
            {t.beIt}
          </a>
        </nav>
      </header>
      {!hasPaperRules(fileOf(choice)) && <Notice>{t.paperRulesOnly}</Notice>}
      {algorithm === 'alg-gen' && scenario.tests <= SMALL_BUDGET && (
        <Notice>
          {t.idle} <a href={`algorithms/alg-gen-eager${linked}`}>{t.seeHow(bots['alg-gen-eager'].name)}</a>
        </Notice>
      )}
      <Demonstrate
        algorithm={algorithm}
        scenario={scenario}
        exercise={exercise}
        firstSeed={firstSeed}
        onSeed={keepSeed}
      />
      {!exercise && <p class="small muted">{t.keys}</p>}
      <div class="columns" style={{ '--column': '24rem' }}>
        <div class="stack">
          {fitsOnAPage(scenario) && <Comparison algorithm={algorithm} scenario={scenario} />}
          <section class="panel stack tight">
            <ScenarioPicker
              compact
              value={choice}
              onChange={async (other) => navigate(path + (await scenarioHash(other)))}
            />
            <p class="small">
              {present(scenario).story}{' '}
              <a href={`editor${linked || `#scenario=${OWN_GROUNDS[paperAlgorithm]}`}`}>{modes.edit}</a>
            </p>
          </section>
        </div>
        <section class="panel stack tight">
          <h2>{t.ideaTitle}</h2>
          <p>{t.inBrief[paperAlgorithm]}</p>
          <p>{t.ideas[paperAlgorithm]}</p>
          <h2>{t.weakTitle}</h2>
          <p>{t.weaknesses[paperAlgorithm]}</p>
          <PlayAgainst algorithm={paperAlgorithm} />
          <a href={`algorithms${linked}`}>{t.all}</a>
        </section>
      </div>
    </div>
  );
}

/** `algorithms` lists them, `algorithms/ID` steps through one, and `algorithms/ID/try` has the player take its steps. */
export default function Algorithms({ params: [id = '', part], hash }: PageProps): JSX.Element {
  const { value, error } = useLoaded(() => readScenarioHash(hash), [hash]);
  if (!isAlgorithm(id)) return <Overview hash={hash} />;
  if (value === undefined && !error) return <Loading heading="h1" />;
  const choice = value ?? OWN_GROUNDS[paperAlgorithmOf(id)];
  return (
    <>
      <ErrorNotice error={error} />
      <AlgorithmPage algorithm={id} exercise={part === 'try'} hash={error ? '' : hash} choice={choice} />
    </>
  );
}
