import type { JSX } from 'preact';
import { BOT_IDS, type BotId } from '../../shared/bots/catalogue.ts';

export type Mood = 'calm' | 'happy' | 'sad';

const BACKGROUNDS = ['#ffd98a', '#b6e3ff', '#ffc2c7', '#c4eeb5', '#ddc9ff', '#a9efe2'];
const SHIRTS = ['#2d3fd3', '#d2452f', '#13795b', '#7b3fb8', '#33394d', '#c2367e'];
const SKINS = ['#ffdfc4', '#f1c39b', '#dda574', '#bd8153', '#a06a43', '#855636'];
const HAIR_COLOURS = ['#231a19', '#3f2a1d', '#231a19', '#7b4420', '#c98f2e', '#8d8d99'];
const SHORT_HAIR = 'M11 18c-1-13 19-13 18 0c-2-4-4-6-9-6s-7 2-9 6z';
/** Each style is the part behind the head and the part in front of it. */
const HAIR_STYLES = [
  ['', SHORT_HAIR],
  ['M9 31V17c0-14 22-14 22 0v14z', 'M11 18c0-12 18-12 18 0c-5-1-8-3-10-6c-2 3-5 5-8 6z'],
  ['M7 16a13 12 0 1 1 26 0a13 11 0 0 1-26 0z', 'M11 16c2-10 16-10 18 0c-5-4-13-4-18 0z'],
  ['M16 6a4 4 0 1 1 8 0a4 4 0 0 1-8 0z', SHORT_HAIR],
  ['', 'M11 18l-1-8 4 1 1-5 4 3 3-4 2 5 5-1-1 4 2 1-1 4c-3-6-15-6-18 0z'],
  ['M9 26V17c0-14 22-14 22 0v9z', 'M11 16c0-11 18-11 18 0z'],
  ['', 'M11 19c-3-14 20-16 18-1c-1-3-2-4-3-6c-4 3-10 3-13 2z'],
];
const GLASSES = 'M19 19.5a2.7 2.7 0 1 1 0-.1h2a2.7 2.7 0 1 1 0 .1';
const MOUTHS: Record<Mood, string> = {
  calm: 'M17 24.5q3 1.5 6 0',
  happy: 'M16 23.5q4 5 8 0z',
  sad: 'M17 26q3-2.5 6 0',
};
const DARK = '#1d1620';

/** Gives a function that picks from a list. The same name always makes the same picks. */
function pickerFor(name: string): <Item>(items: readonly Item[]) => Item {
  let state = 2166136261;
  for (let i = 0; i < name.length; i++) state = Math.imul(state ^ name.charCodeAt(i), 16777619);
  return (items) => {
    state = Math.imul(state ^ (state >>> 15), 2246822507);
    return items[(state >>> 8) % items.length];
  };
}

/** A person's face, drawn from their name. It is decoration, so the name must stand beside it. */
export function Face({ name, mood = 'calm' }: { name: string; mood?: Mood }): JSX.Element {
  const pick = pickerFor(name);
  const [behind, inFront] = pick(HAIR_STYLES);
  const hair = pick(HAIR_COLOURS);
  return (
    <svg class="face" viewBox="0 0 40 40" aria-hidden="true" style={{ background: pick(BACKGROUNDS) }}>
      <path d={behind} fill={hair} />
      <path d="M5 42a15 12 0 0 1 30 0z" fill={pick(SHIRTS)} />
      <path d="M17 31q3 3 6 0v-2.5a9 10 0 1 0-6 0z" fill={pick(SKINS)} />
      <path d={inFront} fill={hair} />
      <g stroke={DARK} stroke-linecap="round" stroke-linejoin="round" fill="none">
        <path d="M16.3 19.3v.4M23.7 19.3v.4" stroke-width="2" />
        <path d={MOUTHS[mood]} stroke-width="1.1" fill={mood === 'happy' ? '#fff' : 'none'} />
        {pick([false, false, true]) && <path d={GLASSES} stroke-width="0.8" />}
      </g>
    </svg>
  );
}

const BOT_EYES = ['M15 19v2M25 19v2', 'M14 20h12', 'M13 21l2-2 2 2M23 21l2-2 2 2', 'M13 18l4 3M27 18l-4 3'];
const BOT_AERIALS = ['M20 11V5', 'M14 11l-3-5M26 11l3-5', 'M20 11V7M15 6h10'];

/** A built-in bot's face. Each has a colour of its own. */
export function BotFace({ bot }: { bot: BotId }): JSX.Element {
  const index = BOT_IDS.indexOf(bot);
  const hue = (index * 137) % 360;
  return (
    <svg class="face" viewBox="0 0 40 40" aria-hidden="true" style={{ background: `hsl(${hue} 80% 86%)` }}>
      <g stroke={DARK} stroke-width="1.6" stroke-linecap="round" stroke-linejoin="round" fill={`hsl(${hue} 70% 62%)`}>
        <path d={`${BOT_AERIALS[index % BOT_AERIALS.length]}M12 42v-7h16v7`} />
        <rect x="7" y="11" width="26" height="21" rx={3 + 3 * (index % 3)} />
        <rect x="11" y="16" width="18" height="8" rx="3" fill={DARK} />
        <path d={BOT_EYES[index % BOT_EYES.length]} stroke="#fff" stroke-width="2" fill="none" />
        <path d="M17 28h6" />
      </g>
    </svg>
  );
}

export function PlayerFace({ name, bot }: { name: string; bot?: BotId | null }): JSX.Element {
  return bot ? <BotFace bot={bot} /> : <Face name={name} mood="happy" />;
}
