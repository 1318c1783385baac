import { z } from 'zod';
import { READ_SETTINGS } from '../../shared/classroom/reading.ts';
import { refusalFromData } from '../../shared/errors.ts';
import { validate } from '../../shared/validate.ts';
import type { ReadJob } from '../files/read-worker.ts';
import { scenarioJsonSchema } from '../files/scenario/json-schema.ts';
import type { UploadReader } from '../files/upload-reader.ts';
import type { Fetch, RouteHandlers } from './api.ts';

/** `rows` and `columns` grow with each correction that is made in a preview. */
const LONGEST_SETTING = 6000;

const querySchema = z.object({
  filename: z.string().max(300).optional(),
  preview: z.literal('1').optional(),
  ...Object.fromEntries(READ_SETTINGS.map((key) => [key, z.string().max(LONGEST_SETTING).optional()])),
});

export function fileRoutes(
  reader: UploadReader,
): RouteHandlers<`POST /read/${ReadJob['kind']}` | 'GET /scenario.schema.json'> {
  const upload =
    (kind: ReadJob['kind']) =>
    async ({ request, address }: Fetch): Promise<unknown> => {
      const { filename = null, preview, ...settings } = validate(querySchema, request.query, 'Query');
      const bytes = request.body ?? new Uint8Array();
      const outcome = await reader.read(address, { kind, bytes, filename, settings, preview: preview !== undefined });
      if (!outcome.ok) throw refusalFromData(outcome.error);
      return outcome;
    };

  return {
    'POST /read/roster': upload('roster'),
    'POST /read/scenario': upload('scenario'),
    'GET /scenario.schema.json': ({ response }) => response.type('application/schema+json').json(scenarioJsonSchema()),
  };
}
