import { describe, expect, test } from 'vitest';
import { BOT_CATALOGUE } from '../../shared/bots/catalogue.ts';
import { CV_LINES } from '../../shared/deals/cv-lines.ts';
import { DEAL_NAME } from '../../shared/deals/levels.ts';
import { ERROR_CODES } from '../../shared/errors.ts';
import { SCENARIO_FILES } from '../../shared/scenarios/index.ts';
import { speak } from '../support/languages.ts';

const AREAS = [
  'algorithms',
  'board',
  'botReasons',
  'coaching',
  'common',
  'home',
  'ideas',
  'learn',
  'modes',
  'reasons',
  'recap',
  'room',
  'rules',
];

/** Every message under its path. A function stands as its source, which holds its words. */
function flatten(value, path = '') {
  if (typeof value !== 'object') return [[path, value]];
  return Object.entries(value).flatMap(([key, inner]) => flatten(inner, `${path}.${key}`));
}

async function english() {
  await speak('en');
  const areas = await Promise.all(
    AREAS.map(async (area) => {
      const file = area.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      return [area, (await import(`../../client/messages/${file}.ts`))[area]];
    }),
  );
  const scenarios = Object.entries(SCENARIO_FILES).map(([id, { name, story, lesson, words = {}, candidates }]) => [
    id,
    { name, story, lesson, words, candidates: candidates.map((entry) => [entry.name, entry.cv]) },
  ]);
  return new Map([
    ...flatten({ ...Object.fromEntries(areas), bots: BOT_CATALOGUE, scenarios: Object.fromEntries(scenarios) }),
    ...[DEAL_NAME, ...Object.values(CV_LINES).flat()].map((text) => [`.dealTexts.${text}`, text]),
    ...ERROR_CODES.map((code) => [`.common.refusals.${code}`, code]),
  ]);
}

describe.each(['de', 'es'])('the %s messages', (language) => {
  test('miss nothing, hold nothing extra, and leave no sentence in English', async () => {
    const source = await english();
    const parts = await Promise.all(
      ['index', 'later'].map((part) => import(`../../client/messages/${language}/${part}.ts`)),
    );
    const translation = new Map(flatten(Object.assign({}, ...parts)));
    const shape = (messages) =>
      Object.fromEntries(
        [...messages].map(([path, text]) => [path, typeof text === 'string' ? text !== '' : text.length]),
      );
    expect(shape(translation)).toEqual(shape(source));
    const untranslated = [...source].filter(([path, text]) => /\w \w/.test(text) && text === translation.get(path));
    expect(untranslated).toEqual([]);
  });
});

test('the language is the first of the browser’s that there is, and an English page stays English', async () => {
  const chooseLanguage = await speak('fr-FR', 'es-MX', 'de');
  const { common } = await import('../../client/messages/common.ts');
  expect(common.cancel).toBe('Cancelar');
  await chooseLanguage(false);
  expect([common.cancel, document.documentElement.lang]).toEqual(['Cancel', 'en']);
  await speak('en-US', 'de');
  expect(document.documentElement.lang).toBe('en');
});

test('only a built-in scenario’s own texts are translated', async () => {
  await speak('de');
  const { localized } = await import('../../client/messages/content.ts');
  const flats = SCENARIO_FILES['flat-viewing'];
  const edited = localized({
    ...flats,
    story: 'Mine',
    candidates: [flats.candidates[4], { name: 'The loft', values: [1] }],
  });
  expect(edited).toMatchObject({ name: 'Wohnungssuche', story: 'Mine', words: { hireAction: 'Mieten' } });
  expect(edited.candidates.map(({ name }) => name)).toEqual(['Das Hausboot', 'The loft']);
  const renamed = { ...flats, name: 'My flats' };
  expect(localized(renamed)).toBe(renamed);
});

test('numbers take the local form, and nothing shows as minus zero', async () => {
  await speak('de-DE');
  const { brief, clock, number, percent, signed } = await import('../../client/messages/format.ts');
  expect([number(1234.56), number(2 / 3), number(-0.001, 1), percent(-0.001)]).toEqual([
    '1.235',
    '0,667',
    '0,0',
    '0\u00a0%',
  ]);
  expect([signed(1.26, 1), signed(-1.26, 1), signed(-0.01, 1)]).toEqual(['+1,3', '−1,3', '0,0']);
  expect([brief(0, 1), brief(1 / 3, 1), brief(1000.25, 1), brief(2.5e6, 8e6)]).toEqual([
    '0',
    '0,333',
    '1.000,25',
    '2,5\u00a0Mio.',
  ]);
  expect([0, 1, 59_001, 3_665_000].map(clock)).toEqual(['0:00', '0:01', '1:00', '1:01:05']);
});

test.each([
  [['C'], 'en', '1,234.5'],
  [['en-US@posix'], 'en', '1,234.5'],
  [['de_DE.UTF-8'], 'de', '1.234,5'],
  [['', 'x', 'DE-at-at', 'DE'], 'de', '1.234,5'],
  [[], 'en', '1,234.5'],
])('a browser whose languages are %j still gets its words, numbers and dates', async (tags, language, text) => {
  await speak(...tags);
  const { number, dateTime } = await import('../../client/messages/format.ts');
  expect([document.documentElement.lang, number(1234.5, 1)]).toEqual([language, text]);
  expect(dateTime(Date.UTC(2030, 5, 15))).toContain('2030');
});
