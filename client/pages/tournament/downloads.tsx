import type { JSX } from 'preact';
import type { TournamentResult } from '../../../shared/tournament/result.ts';
import { download } from '../../lib/download.ts';
import { useAction } from '../../lib/hooks.ts';
import { tournament as text } from '../../messages/tournament.ts';
import { Button } from '../../ui/button.tsx';
import { loadPart } from '../../ui/lazy.tsx';
import { ErrorNotice } from '../../ui/states.tsx';

const html = (): Promise<typeof import('../../../shared/tournament/report/html.ts')> =>
  loadPart(() => import('../../../shared/tournament/report/html.ts'));
const csv = (): Promise<typeof import('../../../shared/tournament/report/csv.ts')> =>
  loadPart(() => import('../../../shared/tournament/report/csv.ts'));

const FILES: { label: string; name: string; render(result: TournamentResult): Promise<string> }[] = [
  { label: text.html, name: 'tournament.html', render: async (result) => (await html()).renderHtml([result]) },
  { label: text.csv, name: 'tournament.csv', render: async (result) => (await csv()).renderCsv([result]) },
  {
    label: text.pairsCsv,
    name: 'tournament-pairs.csv',
    render: async (result) => (await csv()).renderPairsCsv([result]),
  },
  { label: text.json, name: 'tournament.json', render: async (result) => JSON.stringify(result, null, 2) },
];

export function Downloads({ result }: { result: TournamentResult }): JSX.Element {
  const { run, error } = useAction();
  return (
    <section class="panel stack tight">
      <h2>{text.report}</h2>
      <div class="row">
        {FILES.map(({ label, name, render }) => (
          <Button
            key={name}
            size="small"
            icon="download"
            onClick={() => run(async () => download(name, await render(result)), name)}
          >
            {label}
          </Button>
        ))}
      </div>
      <ErrorNotice error={error} />
    </section>
  );
}
