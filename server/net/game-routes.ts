import { z } from 'zod';
import { ShortlistError } from '../../shared/errors.ts';
import { IDEA_IDS } from '../../shared/solve/review/ideas.ts';
import { listOf, validate } from '../../shared/validate.ts';
import { puzzleById, puzzleNear, puzzlesOn } from '../deals/puzzles.ts';
import type { DailyResults } from '../rooms/storage/daily-results.ts';
import type { RouteHandlers } from './api.ts';

const puzzleQuery = z.object({
  strength: z.coerce.number().min(0).max(5_000).default(1_000),
  except: z
    .string()
    .default('')
    .transform((ids) => ids.split(',').filter(Boolean).map(Number))
    .pipe(listOf(z.int().min(1), 0, 1_000)),
});

/** The puzzles, and the chart of each date's daily. */
export function gameRoutes(
  dailyResults: DailyResults,
): RouteHandlers<'GET /puzzles' | 'GET /puzzles/:id' | 'GET /ideas/:idea/puzzles' | 'GET /daily/:date'> {
  return {
    'GET /puzzles'({ request }) {
      const { strength, except } = validate(puzzleQuery, request.query, 'puzzles');
      return puzzleNear(strength, except);
    },

    'GET /puzzles/:id'({ request }) {
      const puzzle = puzzleById(Number(request.params.id));
      if (!puzzle) throw new ShortlistError('not_found', 'There is no such puzzle.');
      return puzzle;
    },

    'GET /ideas/:idea/puzzles': ({ request }) => puzzlesOn(validate(z.enum(IDEA_IDS), request.params.idea, 'The idea')),

    'GET /daily/:date': ({ request }) => dailyResults.chart(validate(z.iso.date(), request.params.date, 'The date')),
  };
}
