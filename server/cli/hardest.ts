import { isBotId } from '../../shared/bots/catalogue.ts';
import { VALUE_IDS, type ValueId } from '../../shared/bots/expected-values.ts';
import { ShortlistError } from '../../shared/errors.ts';
import type { ScenarioFile } from '../../shared/model/scenario-file.ts';
import type { Question } from '../../shared/research/annealing.ts';
import { simplified } from '../../shared/research/simplify.ts';
import { count } from '../../shared/tournament/report/wording.ts';
import { freshSeed } from '../../shared/tournament/request.ts';
import type { Seed } from '../../shared/tournament/setup.ts';
import { searchHardest } from '../research/threads.ts';
import { DEFAULT_THREADS } from '../tournament/threads.ts';
import { printJson } from './options.ts';
import { checkOutputPaths, STANDARD_OUTPUT, writeOutput } from './output-files.ts';
import { stopSignal } from './stop-signal.ts';
import { INTERRUPTED, note, showProgress } from './terminal.ts';

export interface HardestFlags {
  bot: string;
  against: string;
  candidates: number;
  tests: number;
  alike?: boolean;
  seed?: Seed;
  seconds?: number;
  tries?: number;
  workers?: number;
  out?: string;
  json?: boolean;
}

/** The random bot's value is only ever sampled. */
const EXACT_IDS = VALUE_IDS.filter((id) => id !== 'random');
/** Simplifying solves about this share of as many scenarios as the search did, up to a limit. */
const SIMPLIFYING = { share: 0.05, most: 5000 };

export async function runHardestCommand(flags: HardestFlags): Promise<void> {
  const { candidates, tests, alike = false, seed = freshSeed(), seconds, out, json } = flags;
  const bot = oneOf('--bot', flags.bot, EXACT_IDS.filter(isBotId));
  const against = oneOf('--against', flags.against, EXACT_IDS);
  if (bot === against) throw new ShortlistError('invalid', '--bot and --against must differ.');
  await checkOutputPaths([out, json ? STANDARD_OUTPUT : undefined], []);
  const question: Question = { bot, against, candidates, tests, alike, seed: String(seed) };

  const interrupted = stopSignal();
  const stop = new AbortController();
  interrupted.addEventListener('abort', () => stop.abort());
  // The time limit waits for a first result, so that even a very short search has one.
  let onFirstResult = (): void => {};
  const firstResult = new Promise<void>((resolve) => {
    onFirstResult = resolve;
  });
  if (seconds) setTimeout(() => firstResult.then(() => stop.abort()), 1000 * seconds).unref();
  const { best, tries } = await searchHardest(question, flags.tries ?? Number.POSITIVE_INFINITY, {
    threads: flags.workers ?? DEFAULT_THREADS,
    signal: stop.signal,
    onProgress(state) {
      showProgress(`Lowest share so far: ${state.best?.ratio.toFixed(5)}, after ${count(state.tries)} tries`);
      onFirstResult();
    },
  });
  if (interrupted.aborted) {
    process.exitCode = INTERRUPTED;
    note(best ? 'Stopped early. This is the best so far.' : 'Stopped before any scenario was solved.');
  }
  if (!best) return;

  showProgress('Simplifying');
  const { file, ratio } = simplified(question, best, Math.min(SIMPLIFYING.most, SIMPLIFYING.share * tries));
  showProgress('');
  const scenario: ScenarioFile = { version: 1, name: `Hardest found for ${bot} against ${against}`, ...file };
  if (json) printJson({ format: 'shortlist-hardest', version: 1, bot, against, seed, tries, ratio, scenario });
  else if (out !== STANDARD_OUTPUT) {
    const lines = [
      `Here ${bot} earns ${Number(ratio.toPrecision(5))} of ${against}. A harder scenario may exist.`,
      `To repeat this search, give --seed ${seed} --tries ${tries}.`,
    ];
    process.stdout.write(`${lines.join('\n')}\n\n${fileText(scenario)}`);
  }
  if (out !== undefined) await writeOutput(out, fileText(scenario));
}

function oneOf(flag: string, given: string, ids: ValueId[]): ValueId {
  const id = ids.find((each) => each === given);
  if (id) return id;
  throw new ShortlistError('invalid', `${flag}: "${given}" has no exact value. Choose from ${ids.join(', ')}.`);
}

/** JSON with a line for each candidate. */
function fileText({ candidates, ...head }: ScenarioFile): string {
  const lines = candidates.map((candidate) => `    ${JSON.stringify(candidate).replace(/[,:]/g, '$& ')}`);
  return `${JSON.stringify(head, null, 2).slice(0, -2)},\n  "candidates": [\n${lines.join(',\n')}\n  ]\n}\n`;
}
