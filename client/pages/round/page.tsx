import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import type { RoundFile } from '../../../shared/protocol/round-file.ts';
import { present } from '../../board/presentation.ts';
import type { PageProps } from '../../lib/address.ts';
import { api } from '../../lib/api.ts';
import { isRefusal } from '../../lib/errors.ts';
import { useLoaded, useTitle } from '../../lib/hooks.ts';
import { scenarioHash } from '../../lib/scenario-link.ts';
import { common } from '../../messages/common.ts';
import { nameOf } from '../../messages/content.ts';
import { recap as t } from '../../messages/recap.ts';
import { Fairness } from '../../recap/fairness.tsx';
import { Recap, useReview } from '../../recap/recap.tsx';
import type { FinishedRound, Scored } from '../../recap/round.ts';
import { RoundLinks } from '../../recap/round-links.tsx';
import { Empty, Failure, Loading } from '../../ui/states.tsx';

export const translated = true;

type StoredScore = Scored & Pick<FinishedRound, 'scored'>;

function Round({ id, file, score }: { id: string; file: RoundFile; score: StoredScore }): JSX.Element {
  const round = useMemo((): FinishedRound => {
    const plays = file.plays.map((play) => ({ ...play, moves: movesOf(play), name: nameOf(play) }));
    return {
      ...file,
      scored: score.scored,
      rank: 'value',
      scenario: buildScenario(file.scenario),
      plays,
      own: plays[file.player],
    };
  }, [file]);
  const { own, scenario } = round;
  const { value: hash } = useLoaded(() => scenarioHash(file.scenario), [file]);
  const { title } = present(scenario);
  useTitle(title);
  const review = useReview(round, score);
  const label = [t.roundOf(own.name, file.round), title, file.practice && t.practice].filter(Boolean).join(' · ');
  const play = hash && (
    <a class="button primary" href={`custom${hash}`}>
      {t.playThis}
    </a>
  );
  return (
    <Recap round={round} score={score} review={review} label={label} nextStep={play}>
      <Fairness round={round} />
      <RoundLinks id={id} />
    </Recap>
  );
}

export default function RoundPage({ params: [id = ''] }: PageProps): JSX.Element {
  const { value, error, retry } = useLoaded(
    (signal) =>
      Promise.all([api<RoundFile>(`rounds/${id}`, { signal }), api<StoredScore>(`rounds/${id}/score`, { signal })]),
    [id],
  );
  if (value) return <Round id={id} file={value[0]} score={value[1]} />;
  if (!error) return <Loading heading="h1" />;
  if (!isRefusal(error, 'not_found', 'invalid')) return <Failure error={error} heading="h1" onRetry={retry} />;
  return (
    <Empty title={t.noRound} heading="h1">
      <p>{t.noRoundHint}</p>
      <a href="./">{common.toHome}</a>
    </Empty>
  );
}
