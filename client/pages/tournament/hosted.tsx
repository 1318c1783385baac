import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { rulesOf } from '../../../shared/tournament/report/wording.ts';
import { type HostedTournament, isLive } from '../../../shared/tournament/request.ts';
import { absoluteUrl } from '../../lib/address.ts';
import { api } from '../../lib/api.ts';
import { isRefusal } from '../../lib/errors.ts';
import { useAction, useTitle } from '../../lib/hooks.ts';
import { tournament as text } from '../../messages/tournament.ts';
import { CopyButton } from '../../ui/copy.tsx';
import { Empty, ErrorNotice, Failure, Loading, Offline } from '../../ui/states.tsx';
import { ownTournaments } from './own-tournaments.ts';
import { Results } from './results.tsx';

const POLL_MS = { running: 400, waiting: 1_500 };

/** Asks until the tournament has ended. While the server is away it keeps the last answer, and keeps asking. */
function useHosted(id: string): { hosted?: HostedTournament; error?: unknown } {
  const [state, setState] = useState<{ hosted?: HostedTournament; error?: unknown }>({});
  useEffect(() => {
    const leaving = new AbortController();
    const { signal } = leaving;
    let timer: ReturnType<typeof setTimeout>;
    const poll = async (): Promise<void> => {
      try {
        const hosted = await api<HostedTournament>(`tournaments/${encodeURIComponent(id)}`, { signal });
        setState({ hosted });
        const starting = hosted.state === 'running' || hosted.ahead === 0;
        if (isLive(hosted)) timer = setTimeout(poll, starting ? POLL_MS.running : POLL_MS.waiting);
      } catch (error) {
        if (signal.aborted) return;
        setState(({ hosted }) => ({ hosted, error }));
        if (!isRefusal(error, 'not_found')) timer = setTimeout(poll, POLL_MS.waiting);
      }
    };
    void poll();
    return () => {
      leaving.abort();
      clearTimeout(timer);
    };
  }, [id]);
  return state;
}

export function Hosted({ id }: { id: string }): JSX.Element {
  const { hosted, error } = useHosted(id);
  const stopping = useAction();
  useTitle(hosted ? `${text.eyebrow}: ${hosted.result.scenario.name}` : text.eyebrow);
  const another = (
    <a class="button small" href="tournament">
      {text.another}
    </a>
  );

  if (isRefusal(error, 'not_found')) {
    return (
      <Empty title={text.missing} heading="h1">
        <p class="muted">{text.missingHint}</p>
        {another}
      </Empty>
    );
  }
  if (!hosted) return error ? <Failure error={error} heading="h1" /> : <Loading heading="h1" />;

  const token = ownTournaments().find((own) => own.id === id)?.token;
  const stop = (): Promise<void> => stopping.run(() => api(`tournaments/${id}/cancel`, { method: 'POST', token }));
  return (
    <div class="stack loose">
      <Offline online={!error} />
      <header class="row spread">
        <div class="stack tight">
          <p class="eyebrow">{text.eyebrow}</p>
          <h1 class="tournament-name">{hosted.result.scenario.name}</h1>
          <p class="muted">{rulesOf(hosted.result)}</p>
        </div>
        <div class="row">
          <CopyButton text={absoluteUrl(`tournament/${id}`)} label={text.copyLink} size="small" />
          {another}
        </div>
      </header>
      <ErrorNotice error={stopping.error} />
      <Results tournament={hosted} source={null} onStop={token ? stop : undefined} />
    </div>
  );
}
