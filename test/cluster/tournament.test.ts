import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { QUEUE_NAME, RELEASE } from '../../server/tournament/queue/jobs.ts';
import { setupOf } from '../../shared/tournament/request.ts';
import { runCli, startCli } from '../support/cli.ts';
import { freePort, startRedis } from '../support/services.ts';
import { botFile, folderWith, tournamentJson } from '../support/tournament.ts';

/**
 * Where the environment asks, it notes each move in a file, and stands still at its 600th until that file has a twin.
 * Its moves are the same either way.
 */
const GATED = `import { appendFileSync, existsSync } from 'node:fs';
const { TRACE, GATE } = process.env;
let moves = 0;
${botFile(`
  if (TRACE) appendFileSync(TRACE, '.');
  if (GATE && ++moves === 600) while (!existsSync(GATE)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  return { hire: Math.floor(view.random() * 8) };`)}`;

const cwd = folderWith({
  'gated.mjs': GATED,
  'elsewhere/gated.mjs': GATED,
  'starter.py': readFileSync('docs/examples/bot.py', 'utf8'),
  'hangs.mjs': botFile('while (view.random() < 0.001) for (;;); return { hire: 0 };'),
  'stranger.mjs': `import { writeFileSync } from 'node:fs'; if (process.env.TRACE) writeFileSync('ran', ''); ${botFile('return { hire: 0 };')}`,
});
const ROUNDS = 6_000;
const ARGS = `eight-alike --bots alg-iid,sequential,gated.mjs --rounds ${ROUNDS} --seed 9 --move-seconds 100`;

let redis;
let client;
let queue;
let local;
let traces = 0;
const workers = [];

beforeAll(async () => {
  redis = await startRedis();
  client = new Redis(redis.url, { maxRetriesPerRequest: null }).on('error', () => {});
  queue = new Queue(QUEUE_NAME, { connection: client }).on('error', () => {});
  local = await tournamentJson(ARGS, cwd);
});

afterEach(async () => {
  for (const { child } of workers) child.kill('SIGKILL');
  await Promise.all(workers.splice(0).map(({ exited }) => exited));
  await client.flushall();
});

afterAll(async () => {
  await queue.close();
  client.disconnect();
});

async function startWorker({ gated = false } = {}) {
  const trace = join(cwd, `trace-${++traces}`);
  const env = { TRACE: trace, ...(gated && { GATE: `${trace}-open` }) };
  const args = ['worker', '--redis-url', redis.url, '--workers', '1', '--bots', 'elsewhere,hangs.mjs'];
  const worker = startCli(args, { cwd, env });
  workers.push(worker);
  await expect.poll(() => worker.output.stdout).toContain('Waiting for jobs');
  const moves = () => (existsSync(trace) ? readFileSync(trace).length : 0);
  return { ...worker, moves, atGate: () => expect.poll(moves).toBe(600), open: () => writeFileSync(env.GATE, '') };
}

const start = () => startCli(['tournament', ...ARGS.split(' '), '--redis-url', redis.url, '--json'], { cwd });

async function expectLocalResult({ exited }) {
  const { code, stdout, stderr } = await exited;
  expect(code, stderr).toBe(0);
  expect(JSON.parse(stdout)).toEqual(local);
}

test('two workers share the rounds, give the local result, leave nothing behind and stop when asked', async () => {
  const first = await startWorker({ gated: true });
  const run = start();
  await first.atGate();
  const second = await startWorker();
  await expect.poll(second.moves).toBeGreaterThan(0);
  first.open();
  await expectLocalResult(run);
  expect(first.moves() + second.moves()).toBe(ROUNDS);
  expect(await queue.getJobs()).toEqual([]);
  expect(await client.keys('*checkpoint*')).toEqual([]);
  first.child.kill('SIGTERM');
  expect((await first.exited).code).toBe(0);
});

test('a worker is killed in the middle of a job', async () => {
  const doomed = await startWorker({ gated: true });
  const run = start();
  await doomed.atGate();
  doomed.child.kill('SIGKILL');
  await startWorker();
  await expectLocalResult(run);
});

test('a job that runs twice is counted once', async () => {
  const frozen = await startWorker({ gated: true });
  const run = start();
  await frozen.atGate();
  frozen.child.kill('SIGSTOP');
  const other = await startWorker({ gated: true });
  await other.atGate();
  // The frozen worker's locks lapse, so its jobs go back on the queue. Then it wakes, and finishes them all the same.
  await expect.poll(async () => (await queue.getWaiting()).some((job) => job.stalledCounter > 0)).toBe(true);
  frozen.child.kill('SIGCONT');
  frozen.open();
  other.open();
  await expectLocalResult(run);
  expect(frozen.moves() + other.moves()).toBeGreaterThanOrEqual(ROUNDS + 250);
});

test.each(['SIGINT', 'SIGKILL'])('a tournament ended by %s resumes, and plays no round twice', async (signal) => {
  const worker = await startWorker({ gated: true });
  const first = start();
  await worker.atGate();
  const counted = async () => JSON.parse(await client.get((await client.keys('*checkpoint*'))[0] ?? ''))?.tally[0];
  await expect.poll(counted).toBe(500);
  first.child.kill(signal);
  const { stdout } = await first.exited;
  if (signal === 'SIGINT') expect(JSON.parse(stdout).rounds).toBe(500);
  worker.open();
  const second = start();
  await expectLocalResult(second);
  expect(second.output.stderr).toContain('Resuming after 500 rounds');
  expect(worker.moves()).toBe(ROUNDS);
});

test('Redis goes away, and comes back, and then loses its data', async () => {
  const worker = await startWorker({ gated: true });
  const run = start();
  await worker.atGate();
  await redis.stop();
  await redis.start();
  await expect.poll(() => run.output.stderr).toContain('Redis is back');
  await client.flushall();
  worker.open();
  await expectLocalResult(run);
});

test('a market sweep with a bot that hangs gives the local result', async () => {
  await startWorker();
  const args = 'eight-alike --bots rival,hangs.mjs --mode market --tests 2,3 --rounds 3000 --seed 2 --move-seconds 0.5';
  const expected = await tournamentJson(args, cwd);
  expect(expected.results[0].bots[1].retired).not.toBeNull();
  expect(await tournamentJson(`${args} --redis-url ${redis.url}`, cwd)).toEqual(expected);
});

test('a worker runs no file that only the queue names', async () => {
  await startWorker();
  const refused = await runCli(['tournament', 'eight-alike', '--bots', 'stranger.mjs', '--redis-url', redis.url], {
    cwd,
  });
  expect(refused.code).toBe(2);
  expect(refused.stderr).toContain('no copy of the bot file stranger.mjs');

  const path = join(cwd, 'stranger.mjs');
  const contest = setupOf({ scenario: 'eight-alike', bots: ['blind'], rounds: 10 });
  const job = { release: RELEASE, contest, firstBlock: 0, blocks: 1, retired: [], paths: [path] };
  const naming = (entrant) => ({ ...job, contest: { ...contest, entrants: [{ ...contest.entrants[0], ...entrant }] } });
  const jobs = [naming({ bot: null, id: path, path }), naming({ bot: path }), { ...job, release: '0.0.1' }, job];
  const added = await Promise.all(jobs.map((data) => queue.add('batch', data)));
  await expect
    .poll(() => Promise.all(added.map((one) => one.getState())))
    .toEqual(['failed', 'failed', 'failed', 'completed']);
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
});

test.each([['worker'], ['tournament', 'eight-alike']])('%s says so when Redis is not there', async (...command) => {
  const { code, stderr } = await runCli([...command, '--redis-url', `redis://:secret@127.0.0.1:${await freePort()}`]);
  expect(code).toBe(2);
  expect(stderr).toContain('Cannot reach Redis at 127.0.0.1');
  expect(stderr).not.toContain('secret');
});

test('a Python bot gets the same result on a worker', async () => {
  workers.push(startCli(['worker', '--redis-url', redis.url, '--workers', '1', '--bots', 'starter.py'], { cwd }));
  await expect.poll(() => workers[0].output.stdout).toContain('Waiting for jobs');
  const args = 'dark-horse --bots starter.py,sequential --rounds 2000 --seed 3';
  const remote = await tournamentJson(`${args} --redis-url ${redis.url}`, cwd);
  expect(remote).toEqual(await tournamentJson(args, cwd));
  expect(remote.bots.map(({ forfeits }) => forfeits)).toEqual([0, 0]);
});
