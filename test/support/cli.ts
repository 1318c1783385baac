import { spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { packagePath } from '../../server/paths.ts';

export const CLI = packagePath('dist/server/cli/main.js');

/** Node reads extra certificates at each start, which takes longer than the start itself. Tests on loopback need none. */
const INHERITED = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

const children = new Set();
const folders = [];

afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** A folder that is removed when the test file ends. */
export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'shortlist-')));
  return folders.at(-1);
}

/** Starts a program that is ended with the test file. `output` grows as it prints. */
export function startProcess(command, args, options = {}) {
  const child = spawn(command, args, { ...options, env: { ...INHERITED, ...options.env } });
  children.add(child);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const exited = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => {
      children.delete(child);
      resolve({ code, signal, ...output });
    });
  });
  return { child, output, exited };
}

export const startCli = (args, options = {}) => startProcess(process.execPath, [CLI, ...args], options);

/** Runs `shortlist` to its end, and gives `{ code, stdout, stderr }`. */
export const runCli = (args, options = {}) => startCli(args, options).exited;

export const folderHolds = (folder, text) =>
  readdirSync(folder).some((file) => readFileSync(join(folder, file)).includes(text));
