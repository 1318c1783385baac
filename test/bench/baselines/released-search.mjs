// The first release's search for the free optimum, read from the git history, so it needs a clone that is not shallow.
import { execFileSync } from 'node:child_process';
import { transform } from 'sucrase';
import { Meter } from '../../../dist/shared/solve/budget.js';

const RELEASE = '906effa';
const solveFolder = new URL('../../../dist/shared/solve/exact/', import.meta.url);

const source = execFileSync('git', ['show', `${RELEASE}:shared/solve/free-search.ts`], {
  cwd: import.meta.dirname,
  encoding: 'utf8',
});
const { code } = transform(source, { transforms: ['typescript'] });
const today = (name) => new URL(name === 'budget' ? '../budget.js' : `${name}.js`, solveFolder);
const linked = code.replace(/'\.\/(.+)\.ts'/g, (_, name) => JSON.stringify(today(name)));
const { FreeSearch } = await import(`data:text/javascript,${encodeURIComponent(linked)}`);

export function releasedSearch({ passShare, candidates, tests }) {
  const meter = new Meter({ positions: Number.POSITIVE_INFINITY, bytes: Number.POSITIVE_INFINITY });
  const beliefs = candidates.map(({ prior }) => prior);
  return new FreeSearch(passShare, meter).value(beliefs, tests);
}
