import { test } from 'vitest';
import { PHONE } from '../support/browser.ts';
import { playWholeMatch } from '../support/whole-match.ts';

test('someone on a phone plays a match on a fixed scenario against the three bots', () => playWholeMatch(PHONE));
