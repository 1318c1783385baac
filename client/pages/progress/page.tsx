import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { challengeScore } from '../../game/challenge.ts';
import { costlyIdeas } from '../../game/costly-ideas.ts';
import { streakOn, today } from '../../game/daily.ts';
import { SaveProgress } from '../../game/keep-progress.tsx';
import { currentLevel } from '../../game/ladder.ts';
import { type ChallengeRecord, changeProgress, loadProgress, type RoundRecord } from '../../game/progress.ts';
import { mergeProgress, readProgressFile } from '../../game/progress-file.ts';
import { meanOf, ratingText } from '../../game/ratings.tsx';
import { isRefusal } from '../../lib/errors.ts';
import { useAction, useTitle } from '../../lib/hooks.ts';
import { coaching } from '../../messages/coaching.ts';
import { number, percent } from '../../messages/format.ts';
import { home } from '../../messages/home.ts';
import { ideas } from '../../messages/ideas.ts';
import { modes as t } from '../../messages/modes.ts';
import { recap } from '../../messages/recap.ts';
import { Button } from '../../ui/button.tsx';
import { Chart } from '../../ui/chart.tsx';
import { ErrorNotice, Notice } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';

export const translated = true;

const SHOWN_ROUNDS = 100;
const AVERAGED_ROUNDS = 10;

function RatingChart({ rounds }: { rounds: readonly RoundRecord[] }): JSX.Element {
  const shown = rounds.map(({ rating }) => Math.max(0, rating));
  const rows = rounds
    .map((round, i) => ({
      ...round,
      x: i + 1,
      y: shown[i],
      trend: meanOf(shown.slice(Math.max(0, i + 1 - AVERAGED_ROUNDS), i + 1)),
    }))
    .slice(-SHOWN_ROUNDS);
  return (
    <section class="panel stack tight">
      <h2>{t.ratingChart}</h2>
      <p class="small muted">{t.ratingChartHint(AVERAGED_ROUNDS)}</p>
      <Chart
        label={t.ratingChart}
        rows={rows}
        columns={[
          { heading: t.round, cell: ({ x }) => number(x) },
          { heading: t.level, numeric: true, cell: ({ level }) => level ?? '–' },
          { heading: recap.rating, numeric: true, cell: ({ rating }) => ratingText(rating) },
        ]}
        draw={(Plot) => ({
          height: 220,
          marginLeft: 46,
          x: {
            label: null,
            inset: 8,
            ticks: Math.min(5, rows.length),
            interval: rows.length > 12 ? undefined : 1,
            type: 'linear',
            tickFormat: (x: number) => (Number.isInteger(x) ? number(x) : ''),
          },
          y: { label: null, domain: [0, 1], grid: true, ticks: 4, tickFormat: (y: number) => percent(y) },
          marks: [
            Plot.dot(rows, { x: 'x', y: 'y', fill: 'var(--field-edge)' }),
            Plot.line(rows, { x: 'x', y: 'trend', stroke: 'var(--accent)', strokeWidth: 3, curve: 'monotone-x' }),
          ],
        })}
      />
    </section>
  );
}

function CostlyIdeas({ rounds }: { rounds: readonly RoundRecord[] }): JSX.Element {
  const ranked = costlyIdeas(rounds.slice(-SHOWN_ROUNDS));
  const allCosts = ranked.reduce((sum, { cost }) => sum + cost, 0);
  return (
    <section class="panel stack">
      <h2>{t.costlyIdeas}</h2>
      {ranked.length === 0 && <p>{t.noMistakes}</p>}
      {ranked.slice(0, 4).map(({ idea, cost, times }) => (
        <div key={idea}>
          <h3>{ideas[idea].title}</h3>
          <p class="small">{ideas[idea].explanation}</p>
          <span class="meter" style={{ '--share': cost / ranked[0].cost, '--meter': 'var(--bad)' }} />
          <p class="small muted">{t.ideaCost(times, percent(cost / allCosts))}</p>
          <a class="small" href={`practice/${idea}`}>
            {coaching.practise}
          </a>
        </div>
      ))}
    </section>
  );
}

function Challenges({ records }: { records: readonly ChallengeRecord[] }): JSX.Element {
  return (
    <section class="panel stack tight">
      <h2>{t.pastChallenges}</h2>
      <Table
        caption={t.pastChallenges}
        rows={records.toReversed()}
        columns={[
          { heading: recap.player, cell: ({ challenge }) => challenge.name ?? t.yourFriend },
          { heading: t.level, numeric: true, cell: ({ challenge }) => challenge.deal.level },
          { heading: t.you, numeric: true, cell: ({ ratings }) => ratingText(challengeScore(ratings)) },
          {
            heading: t.theirRating,
            numeric: true,
            cell: ({ challenge }) => ratingText(challengeScore(challenge.ratings)),
          },
        ]}
      />
    </section>
  );
}

export default function ProgressPage(): JSX.Element {
  useTitle(home.progress);
  const [progress, setProgress] = useState(loadProgress);
  const [loaded, setLoaded] = useState(false);
  const picker = useRef<HTMLInputElement>(null);
  const { run, error } = useAction();
  const { rounds, puzzles } = progress;
  const load = async (file: File): Promise<void> => {
    setLoaded(false);
    const saved = await readProgressFile(file);
    setProgress(changeProgress((own) => Object.assign(own, mergeProgress(own, saved))));
    setLoaded(true);
  };
  const figures = [
    [t.level, currentLevel(progress)],
    [t.rounds, rounds.length],
    [t.streak, streakOn(today(), progress)],
    [t.puzzleStrength, puzzles.strength],
  ] as const;
  return (
    <div class="stack">
      <h1>{home.progress}</h1>
      <dl class="columns" style={{ '--column': '8rem' }}>
        {figures.map(([name, figure]) => (
          <div key={name}>
            <dt class="small muted">{name}</dt>
            <dd class="figure">{number(figure)}</dd>
          </div>
        ))}
      </dl>
      {rounds.length === 0 ? (
        <section class="panel stack centred">
          <p>{t.nothingYet}</p>
          <a class="button primary" href="./">
            {t.toLadder}
          </a>
        </section>
      ) : (
        <div class="columns">
          <RatingChart rounds={rounds} />
          <CostlyIdeas rounds={rounds} />
        </div>
      )}
      {progress.challenges.length > 0 && <Challenges records={progress.challenges} />}
      <p class="small muted">{t.keptHere}</p>
      <div class="row">
        <SaveProgress />
        <Button onClick={() => picker.current?.click()}>{t.loadFile}</Button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            const file = currentTarget.files?.[0];
            // Clearing the choice lets the same file be chosen again.
            if (file) void run(() => load(file)).then(() => Object.assign(currentTarget, { value: '' }));
          }}
        />
      </div>
      {loaded && <Notice tone="good">{t.loaded}</Notice>}
      {isRefusal(error, 'invalid', 'too_large') ? (
        <Notice tone="bad">{error.message}</Notice>
      ) : (
        <ErrorNotice error={error} />
      )}
    </div>
  );
}
