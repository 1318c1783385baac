import type { ErrorCode } from '../../shared/errors.ts';
import { plural } from './format.ts';
import { translated } from './language.ts';

export const common = translated('common', {
  navigation: 'Main',
  pages: { learn: 'Learn', teach: 'Teach', tournament: 'Tournaments', editor: 'Editor' },
  noSuchPage: 'There is no such page',
  toHome: 'Go to the start',
  loading: 'Loading…',
  failed: 'That did not work',
  retry: 'Try again',
  cancel: 'Cancel',
  close: 'Close',
  copy: 'Copy',
  copied: 'Copied',
  copyFailed: 'Select the text to copy it',
  offline: 'No connection. Reconnecting…',
  unreachable: 'The server cannot be reached. Check your connection and try again.',
  unexpected: 'Something went wrong on this page. Reloading it loses nothing.',
  figures: 'Figures as a table',
  timeLeft: 'Time left',
  createKey: 'Key',
  createKeyTitle: 'This server asks for a key',
  createKeyHint: 'Whoever runs the server has it. Joining a room needs none.',
  createKeyWrong: 'That key was not accepted.',
  proceed: 'Continue',
  join: 'Join',
  you: 'You',
  scenario: 'Scenario',
  ownScenario: 'Your scenario',
  badScenarioLink: 'This link does not hold a whole scenario. It may have been cut short.',
  size: (candidates: number, tests: number): string =>
    `${plural(candidates, 'candidate', 'candidates')} · ${plural(tests, 'test', 'tests')}`,
  inOrder: 'in order',
  bots: 'Bots',
  /** Stands in for the server's own sentence, which is English and names more detail. */
  refusals: {} as Partial<Record<ErrorCode, string>>,
  language: 'Language',
  sound: 'Sound',
});
