#!/usr/bin/env node
import { CommanderError } from 'commander';
import { ShortlistError } from '../../shared/errors.ts';
import { createProgram } from './program.ts';

const BAD_INPUT = 2;

// A reader such as `head` may close the pipe before we have finished writing.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await (await createProgram()).parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else if (error instanceof ShortlistError) {
    // A command that failed half way may still hold a port or a connection, which would keep the process alive.
    process.stderr.write(`error: ${error.message}\n`, () => process.exit(BAD_INPUT));
  } else {
    throw error;
  }
}
