import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import type { LineChart } from '../../../shared/tournament/report/charts.ts';
import { printJson } from '../options.ts';
import { refuseWrite, writeOutput } from '../output-files.ts';
import { formatTable, showProgress } from '../terminal.ts';

export function register(program: Command): void {
  program
    .command('paper')
    .description('measure the paper’s algorithms against their guarantees')
    .option('--out <folder>', 'also write figures.json and an SVG chart of each figure')
    .option('--json', 'print JSON in place of the tables')
    .action(checkPaper);
}

async function checkPaper({ out, json }: { out?: string; json?: boolean }): Promise<void> {
  const { PAPER_FIGURES } = await import('../../../shared/tournament/paper/figures.ts');
  const { lineChart } = await import('../../../shared/tournament/report/charts.ts');
  if (out !== undefined) await mkdir(out, { recursive: true }).catch((error) => refuseWrite(out, error));
  const figures = Object.entries(PAPER_FIGURES).map(([id, measure], i, all) => {
    showProgress(`Working out figure ${i + 1} of ${all.length}: ${id}`);
    return { id, ...measure() };
  });
  showProgress('');
  const document = { format: 'shortlist-paper', version: 1, figures };
  if (json) printJson(document);
  else process.stdout.write(`${figures.map(tableOf).join('\n\n')}\n`);
  if (out === undefined) return;
  const files = figures.map((figure) => [`${figure.id}.svg`, lineChart(figure).text]);
  for (const [name, text] of [...files, ['figures.json', JSON.stringify(document, null, 2)]]) {
    await writeOutput(join(out, name), `${text}\n`);
  }
}

function tableOf({ title, xLabel, yLabel, series, rule }: LineChart): string {
  const rows = series[0].points.map(({ x }, i) => [String(x), ...series.map(({ points }) => points[i].y.toFixed(3))]);
  const table = formatTable([[xLabel, ...series.map(({ name }) => name)], ...rows], 0);
  return `${title}\n${yLabel}${rule ? ` (${rule.label})` : ''}\n\n${table}`;
}
