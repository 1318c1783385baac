import type { JSX } from 'preact';
import { Face } from '../../board/face.tsx';
import { challengeScore, readChallenge } from '../../game/challenge.ts';
import { loadProgress, sameDeals } from '../../game/progress.ts';
import { ratingText } from '../../game/ratings.tsx';
import { playAlone, unfinishedMatch } from '../../game/start-match.ts';
import { navigate, type PageProps } from '../../lib/address.ts';
import { useAction, useTitle } from '../../lib/hooks.ts';
import { useConnection } from '../../lib/use-connection.ts';
import { common } from '../../messages/common.ts';
import { modes as t } from '../../messages/modes.ts';
import { Button } from '../../ui/button.tsx';
import { Empty, ErrorNotice, Offline } from '../../ui/states.tsx';

export const translated = true;

export default function ChallengePage({ hash }: PageProps): JSX.Element {
  useTitle(t.challenge);
  const { connection, online } = useConnection();
  const { run, busy, error } = useAction();
  const challenge = readChallenge(hash);
  if (!challenge) {
    return (
      <Empty title={t.badChallenge} heading="h1">
        <p>{t.badChallengeHint}</p>
        <a href="./">{common.toHome}</a>
      </Empty>
    );
  }
  const { deal, ratings } = challenge;
  const name = challenge.name ?? t.yourFriend;
  const played = loadProgress().challenges.find((record) => sameDeals(record.challenge, challenge));
  const accept = async (): Promise<void> => {
    const unfinished = unfinishedMatch((purpose) => purpose.kind === 'challenge' && sameDeals(purpose, challenge));
    if (unfinished) navigate(`room/${unfinished}`);
    else
      await playAlone(
        connection,
        { deal, rounds: ratings.length, rank: 'rating' },
        { kind: 'challenge', ...challenge },
      );
  };
  return (
    <section class="one-column panel stack centred" style={{ '--face-size': '6rem' }}>
      <Face name={name} mood="happy" />
      <h1>{t.challenges(name)}</h1>
      <p>{t.challengeIntro(ratings.length, deal.level)}</p>
      {played && (
        <strong>
          {t.challengePlayed(ratingText(challengeScore(played.ratings)), name, ratingText(challengeScore(ratings)))}
        </strong>
      )}
      <Button kind="primary" size="large" icon="play" inactive={busy} onClick={() => run(accept)}>
        {t.accept}
      </Button>
      <ErrorNotice error={error} />
      <Offline online={online} />
    </section>
  );
}
