import { z } from 'zod';
import { BOT_IDS } from '../bots/catalogue.ts';
import { SCENARIO_LIMITS } from '../limits.ts';
import { MODES } from '../model/round.ts';
import { scenarioFileSchema } from '../model/scenario-file.ts';
import { listOf } from '../validate.ts';
import { answerSchema } from './views.ts';

const hex = z.string().regex(/^[0-9a-f]{64}$/, 'expected 64 hexadecimal digits');

/** A finished round, as downloaded. Scores are left out: they follow from the rest. */
export const roundFileSchema = z.object({
  format: z.literal('shortlist-round', 'this is not a Shortlist round file'),
  /** A round under the paper's rules is written as version 1, which earlier releases read. Any other is version 2. */
  version: z.literal([1, 2], 'this release reads round files of versions 1 and 2'),
  mode: z.enum(MODES),
  round: z.int().min(1),
  practice: z.boolean(),
  scenario: scenarioFileSchema,
  commitment: hex,
  seed: hex,
  values: listOf(z.number(), 1, SCENARIO_LIMITS.candidates),
  /** The index in `plays` of the player whose round this is. */
  player: z.int().min(0),
  /** The player and the built-in bots on this draw or, in a market, the table in turn order. */
  plays: listOf(
    z.object({
      name: z.string().max(200),
      bot: z.enum(BOT_IDS).nullable(),
      answers: listOf(answerSchema, 0, SCENARIO_LIMITS.tests),
      hired: z.int().min(0),
      hires: listOf(z.int().min(0), 1, SCENARIO_LIMITS.candidates).optional(),
      hiredAfter: listOf(z.int().min(0), 1, SCENARIO_LIMITS.candidates).optional(),
      value: z.number(),
      timedOut: z.boolean(),
      /** How many of the last hires the clock made. It is left out where that is one, or none. */
      clockHires: z.int().min(2).optional(),
    }),
    1,
    20,
  ),
});

export type RoundFile = z.output<typeof roundFileSchema>;
