// `npm run mine -- 3 4 puzzles` mines levels 3 and 4, and the puzzles of the deals that were built. Mining is seeded,
// so it writes the files that are already there unless the miner has changed.
// `npm run mine -- ratings` prints how well each strategy plays, and `stars` how often a simple player earns a star.
import { writeFileSync } from 'node:fs';
import { LEVELS, rulesOfLevel } from '../../../shared/deals/levels.ts';
import { furtherRules, heldOutRules, RULES_OF_THUMB } from '../../../shared/deals/rules-of-thumb.ts';
import { hasPaperRules } from '../../../shared/model/rules.ts';
import { packagePath } from '../../paths.ts';
import { writeDeal } from '../deal-format.ts';
import { writeIdeaPuzzle } from '../idea-puzzle-format.ts';
import { writePuzzle } from '../puzzle-format.ts';
import { mineDeals } from './mine-deals.ts';
import { mineRuleDeals } from './mine-rule-deals.ts';

const isPaperLevel = (level: number): boolean => hasPaperRules(rulesOfLevel(level));

function writeData(name: string, lines: string[]): void {
  const path = packagePath(`server/deals/data/${name}.ts`);
  const source = [
    '// Written by `npm run mine`. Seeds and ids refer to these lines by number, so a released line never changes.',
    "import type { DataFile } from './data-file.ts';",
    '',
    'export const data: DataFile = {',
    '  format: 1,',
    '  lines: `',
    ...lines,
    '`,',
    '};',
  ];
  writeFileSync(path, `${source.join('\n')}\n`);
  console.log(`Wrote ${lines.length} lines to ${path}`);
}

function mineLevel(level: number): void {
  const lines: string[] = [];
  for (const deal of isPaperLevel(level) ? mineDeals(level) : mineRuleDeals(level)) {
    if (lines.push(writeDeal(deal)) === LEVELS[level - 1].deals) break;
    if (lines.length % 100 === 0) console.log(`Level ${level}: ${lines.length} deals`);
  }
  writeData(`level-${level}`, lines);
}

// The next jobs read the stored deals. They load them only when they run, because a new level's file may not exist yet.

async function writePuzzles(): Promise<void> {
  const { minePuzzles } = await import('./mine-puzzles.ts');
  writeData('puzzles', minePuzzles().map(writePuzzle));
}

async function writeIdeaPuzzles(): Promise<void> {
  const { mineIdeaPuzzles } = await import('./mine-idea-puzzles.ts');
  writeData('idea-puzzles', mineIdeaPuzzles().map(writeIdeaPuzzle));
}

async function printStarChances(): Promise<void> {
  const { matchRatings, SIMPLE_PLAYERS, shareReaching } = await import('./star-chances.ts');
  const rows = LEVELS.map(({ level, target, secondStar }) => {
    const [sensible, random] = Object.values(SIMPLE_PLAYERS).map((player) => matchRatings(level, player));
    return {
      level,
      'sensible, one star': shareReaching(sensible, target),
      'sensible, two stars': shareReaching(sensible, secondStar),
      'random, one star': shareReaching(random, target),
    };
  });
  console.table(rows);
}

async function printRatings(): Promise<void> {
  const { botValuer, meanRatings, ruleValuer } = await import('./ratings.ts');
  const bots = [
    'alg-iid',
    'alg-gen',
    'blind',
    'random',
    'alg-gen-eager',
    'sequential',
    'lookahead',
    'optimal',
  ] as const;
  const valuers = Object.fromEntries([
    ...bots.map((id) => [id, botValuer(id)]),
    ...Object.entries({ ...RULES_OF_THUMB, ...furtherRules() }).map(([name, rule]) => [name, ruleValuer(rule)]),
    ...Object.entries(heldOutRules()).map(([name, rule]) => [`held out: ${name}`, ruleValuer(rule)]),
  ]);
  const levels = LEVELS.filter(({ level }) => isPaperLevel(level)).map(({ level }) => meanRatings(level, valuers));
  const row = (name: string): object =>
    Object.fromEntries(levels.map((ratings, i) => [`level ${i + 1}`, Number(ratings[name].toFixed(2))]));
  console.table(Object.fromEntries(Object.keys(valuers).map((name) => [name, row(name)])));
}

const JOBS = new Map<string, () => void | Promise<void>>([
  ...LEVELS.map(({ level }) => [`${level}`, () => mineLevel(level)] as const),
  ['puzzles', writePuzzles],
  ['idea-puzzles', writeIdeaPuzzles],
  ['stars', printStarChances],
  ['ratings', printRatings],
]);

const names = process.argv.slice(2);
if (names.length > 0 && names.every((name) => JOBS.has(name))) {
  for (const name of names) await JOBS.get(name)?.();
} else {
  console.error(`Name one or more of: ${[...JOBS.keys()].join(', ')}.`);
  process.exitCode = 2;
}
