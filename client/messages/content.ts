import { BOT_CATALOGUE, type BotId } from '../../shared/bots/catalogue.ts';
import { DEAL_NAME } from '../../shared/deals/levels.ts';
import type { ScenarioFile, Words } from '../../shared/model/scenario-file.ts';
import { aliasOf } from '../../shared/protocol/alias.ts';
import type { Result } from '../../shared/protocol/views.ts';
import { SCENARIO_FILES, SCENARIO_IDS, type ScenarioId } from '../../shared/scenarios/index.ts';
import { common } from './common.ts';
import { translated } from './language.ts';

export type BotTexts = Record<BotId, { name: string; description: string }>;

export interface ScenarioTexts {
  name: string;
  story: string;
  lesson: string;
  words?: Words;
  candidates: [name: string, cv: string][];
}

export const bots = translated<BotTexts>('bots', BOT_CATALOGUE);

/** The names under which players meet the bots. They are the same in every language. */
const CHARACTERS: Record<BotId, string> = {
  'alg-iid': 'Streak',
  'alg-gen': 'Prof',
  'alg-gen-eager': 'Scout',
  sequential: 'Domino',
  lookahead: 'Radar',
  optimal: 'Sage',
  rival: 'Fox',
  blind: 'Dash',
  random: 'Dizzy',
};

/** A bot's character with the name of its algorithm: "Streak (ALG_iid)". */
export function characterOf(bot: BotId): string {
  return `${CHARACTERS[bot]} (${bots[bot].name})`;
}

const scenarios = translated<Partial<Record<ScenarioId, ScenarioTexts>>>('scenarios', {});

/** A deal arrives with its English texts, so the English pages need no copy of them. */
const dealTexts = translated<Record<string, unknown>>('dealTexts', {});

function dealText(english: string): string {
  const text = dealTexts[english];
  return typeof text === 'string' ? text : english;
}

function localizedDeal<File extends ScenarioFile>(file: File): File {
  const candidates = file.candidates.map((entry) => ({ ...entry, cv: entry.cv && dealText(entry.cv) }));
  return { ...file, name: dealText(DEAL_NAME), candidates };
}

function textsOf(name?: string): [source: ScenarioFile, texts: ScenarioTexts] | undefined {
  const id = SCENARIO_IDS.find((id) => SCENARIO_FILES[id].name === name);
  return id && scenarios[id] && [SCENARIO_FILES[id], scenarios[id]];
}

/** A match's title is the name of its scenario. */
export function localizedName(name: string): string {
  return name === DEAL_NAME ? dealText(name) : (textsOf(name)?.[1].name ?? name);
}

/** A built-in scenario or a deal in the page's language. Any text that someone has changed stays as they wrote it. */
export function localized<File extends ScenarioFile>(file: File): File {
  if (file.name === DEAL_NAME) return localizedDeal(file);
  const [source, texts] = textsOf(file.name) ?? [];
  if (!source || !texts) return file;
  const pairs = new Map<string | undefined, string | undefined>([
    ...(['name', 'story', 'lesson'] as const).map((key) => [source[key], texts[key]] as const),
    ...source.candidates.flatMap(({ name, cv }, i) =>
      [name, cv].map((text, j) => [text, texts.candidates[i][j]] as const),
    ),
    ...Object.entries(source.words ?? {}).map(([key, word]) => [word, texts.words?.[key as keyof Words]] as const),
  ]);
  const say = (text?: string): string | undefined => pairs.get(text) ?? text;
  return {
    ...file,
    name: say(file.name),
    story: say(file.story),
    lesson: say(file.lesson),
    words: Object.fromEntries(Object.entries(file.words ?? {}).map(([key, word]) => [key, say(word)])),
    candidates: file.candidates.map((entry) => ({ ...entry, name: say(entry.name), cv: say(entry.cv) })),
  };
}

/** What to call a player: "You", a bot's character and algorithm, or the name that a person chose. */
export function nameOf(player: Pick<Result, 'name' | 'bot'> & Partial<Pick<Result, 'you' | 'seat' | 'mark'>>): string {
  const { name, bot, you, seat, mark } = player;
  if (you) return common.you;
  if (mark === 'lookalike') return `${name} (${aliasOf(seat as number)})`;
  // A market can seat one bot twice, and then numbers them.
  return bot ? name.replace(BOT_CATALOGUE[bot].name, characterOf(bot)) : name;
}
