import { z } from 'zod';
import { ShortlistError } from '../../shared/errors.ts';
import { IDEA_IDS } from '../../shared/solve/review/ideas.ts';
import { listOf } from '../../shared/validate.ts';
import { modes as t } from '../messages/modes.ts';
import {
  KEPT_CHALLENGES,
  KEPT_ROUNDS,
  levelRecord,
  PROGRESS_VERSION,
  type Progress,
  withChallenges,
} from './progress.ts';

const LARGEST_FILE_BYTES = 5_000_000;

const count = z.int().min(0).max(1e9);
const progressSchema = z.object({
  format: z.literal('shortlist-progress'),
  version: z.literal(PROGRESS_VERSION),
  seed: z.string().min(1).max(100),
  levels: z.record(z.string().regex(/^\d{1,3}$/), z.object({ dealt: count, best: z.number().nullable() })),
  rounds: listOf(
    z.object({
      id: z.string().max(100),
      at: z.number(),
      level: count.nullable(),
      rating: z.number(),
      mistakes: listOf(z.object({ idea: z.enum(IDEA_IDS), cost: z.number() }), 0, 2_000),
    }),
    0,
    KEPT_ROUNDS,
  ),
  dailies: z.record(z.iso.date(), listOf(z.number(), 1, 20)),
  puzzles: z.object({
    strength: z.number().min(0).max(5_000),
    tried: count,
    solved: count,
    recent: listOf(count, 0, 1_000),
  }),
  challenges: listOf(
    z.object({
      challenge: z.object({
        deal: z.object({ level: count, seed: z.string().max(100), from: count }),
        name: z.string().max(100).nullable(),
        ratings: listOf(z.number(), 1, 20),
      }),
      ratings: listOf(z.number(), 1, 20),
    }),
    0,
    KEPT_CHALLENGES,
  ).default([]),
}) satisfies z.ZodType<Progress>;

/** Reads a saved file. A refusal's message is in the page's language. */
export async function readProgressFile(file: Blob): Promise<Progress> {
  if (file.size > LARGEST_FILE_BYTES) throw new ShortlistError('too_large', t.fileTooLarge);
  const bytes = new Uint8Array(await file.arrayBuffer());
  let content: { format?: unknown; version?: unknown } | null;
  try {
    // Windows Notepad may have saved the file again as UTF-16, which it marks with these first bytes.
    content = JSON.parse(
      new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(bytes),
    );
  } catch {
    throw new ShortlistError('invalid', t.notProgress);
  }
  if (content?.format !== 'shortlist-progress') throw new ShortlistError('invalid', t.notProgress);
  if (Number(content.version) > PROGRESS_VERSION) throw new ShortlistError('invalid', t.newerProgress);
  const { data, error } = progressSchema.safeParse(content);
  if (error) throw new ShortlistError('invalid', t.damagedProgress(error.issues[0].path.join('.')));
  return data;
}

/** Everything from both records, so that loading a file never loses what was played on this device. */
export function mergeProgress(own: Progress, loaded: Progress): Progress {
  const dealtIn = ({ levels }: Progress): number => Object.values(levels).reduce((sum, { dealt }) => sum + dealt, 0);
  // A count of deals belongs to its seed, so both come from the record that has had more deals.
  const longer = dealtIn(loaded) > dealtIn(own) ? loaded : own;
  const levels = Object.keys({ ...own.levels, ...loaded.levels }).map((level) => {
    const records = [own, loaded].map((progress) => ({ seed: progress.seed, ...levelRecord(progress, Number(level)) }));
    const bests = records.flatMap(({ best }) => best ?? []);
    const dealt = Math.max(...records.map((record) => (record.seed === longer.seed ? record.dealt : 0)));
    return [level, { dealt, best: bests.length > 0 ? Math.max(...bests) : null }];
  });
  const rounds = new Map([...loaded.rounds, ...own.rounds].map((round) => [round.id, round]));
  return {
    ...longer,
    levels: Object.fromEntries(levels),
    rounds: [...rounds.values()].sort((a, b) => a.at - b.at).slice(-KEPT_ROUNDS),
    dailies: { ...loaded.dailies, ...own.dailies },
    challenges: withChallenges(own.challenges, loaded.challenges),
    puzzles: loaded.puzzles.tried > own.puzzles.tried ? loaded.puzzles : own.puzzles,
  };
}
