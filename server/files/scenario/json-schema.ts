import { z } from 'zod';
import { scenarioFileSchema } from '../../../shared/model/scenario-file.ts';

/** The scenario file's JSON Schema, for editors and other programs. */
export function scenarioJsonSchema(): object {
  const { $schema, ...rest } = z.toJSONSchema(scenarioFileSchema, {
    // The one type that JSON lacks is the absent `family` of a candidate with values.
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }) => {
      if (zodSchema._zod.def.type === 'undefined') jsonSchema.not = {};
    },
  });
  return { $schema, title: 'Shortlist scenario, version 1', ...rest };
}
