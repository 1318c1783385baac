import type { IdeaId } from '../../shared/solve/review/ideas.ts';
import { type Challenge, freshKey } from '../lib/saved-rooms.ts';
import { recall, remember } from '../lib/storage.ts';

export const PROGRESS_VERSION = 1;
/** Older rounds make way for new ones, so that the record stays far below what a browser will store. */
export const KEPT_ROUNDS = 5_000;
export const KEPT_CHALLENGES = 200;
export const FIRST_PUZZLE_STRENGTH = 800;

/** One rated round. */
export interface RoundRecord {
  /** The room's code and the round's number. */
  id: string;
  /** Milliseconds since 1970. */
  at: number;
  /** Null for a fixed scenario. */
  level: number | null;
  rating: number;
  /** For each mistake, the idea that was missed and the rating that it cost. */
  mistakes: { idea: IdeaId; cost: number }[];
}

export interface LevelRecord {
  /** How many of the level's deals this player has been given. */
  dealt: number;
  /** The best rating over a whole match, or null before the first has ended. */
  best: number | null;
}

/** A friend's challenge, and the player's own rating in each of its rounds. */
export interface ChallengeRecord {
  challenge: Challenge;
  ratings: number[];
}

/** All that this device remembers of its player. The file that can be saved holds exactly this. */
export interface Progress {
  format: 'shortlist-progress';
  version: typeof PROGRESS_VERSION;
  /** Decides the order of this player's deals, so that none comes twice before all have come. */
  seed: string;
  /** By the level's number. */
  levels: Record<string, LevelRecord>;
  /** Oldest first. */
  rounds: RoundRecord[];
  /** By date, the rating of each round in the first daily played for that date. */
  dailies: Record<string, number[]>;
  puzzles: { strength: number; tried: number; solved: number; recent: number[] };
  /** Oldest first. A stored record or a file may lack this field. */
  challenges: ChallengeRecord[];
}

function noProgress(): Progress {
  const puzzles = { strength: FIRST_PUZZLE_STRENGTH, tried: 0, solved: 0, recent: [] };
  return {
    format: 'shortlist-progress',
    version: PROGRESS_VERSION,
    seed: freshKey(),
    levels: {},
    rounds: [],
    dailies: {},
    puzzles,
    challenges: [],
  };
}

/** Each version has a key of its own, so that an older page can never overwrite what a newer one has stored. */
const KEY = `progress-${PROGRESS_VERSION}`;

export function loadProgress(): Progress {
  return { ...noProgress(), ...recall<Partial<Progress>>(KEY) };
}

/** Reads the stored progress afresh, because another tab may have changed it, then changes and stores it. */
export function changeProgress<Result>(change: (progress: Progress) => Result): Result {
  const progress = loadProgress();
  const result = change(progress);
  remember(KEY, progress);
  return result;
}

/** Recording a round again replaces the earlier record, but for its time and its mistakes. */
export function recordRound(record: Omit<RoundRecord, 'at' | 'mistakes'>): void {
  changeProgress((progress) => {
    const known = progress.rounds.find(({ id }) => id === record.id);
    if (known) Object.assign(known, record);
    else progress.rounds = [...progress.rounds, { ...record, at: Date.now(), mistakes: [] }].slice(-KEPT_ROUNDS);
  });
}

export function sameDeals({ deal: a }: Challenge, { deal: b }: Challenge): boolean {
  return a.level === b.level && a.seed === b.seed && a.from === b.from;
}

/** Only the first try at a challenge is kept, because a second one knows the deals. */
export function withChallenges(known: ChallengeRecord[], more: ChallengeRecord[]): ChallengeRecord[] {
  const fresh = more.filter((record) => !known.some(({ challenge }) => sameDeals(challenge, record.challenge)));
  return [...known, ...fresh].slice(-KEPT_CHALLENGES);
}

export function levelRecord({ levels }: Progress, level: number): LevelRecord {
  return levels[level] ?? { dealt: 0, best: null };
}
