import { test } from 'vitest';
import { DESKTOP } from '../support/browser.ts';
import { playWholeMatch } from '../support/whole-match.ts';

test('someone on a laptop plays a match on a fixed scenario against the three bots', () => playWholeMatch(DESKTOP));
