import type { z } from 'zod';
import { ShortlistError } from './errors.ts';

type Issue = z.core.$ZodIssue;

/** Checks outside input against a schema. The refusal names the place, such as `candidates[1].weights`, and the cause. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown, subject: string): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new ShortlistError('invalid', `${subject}: ${describe(result.error.issues[0], [])}`);
}

function describe(issue: Issue, parentPath: PropertyKey[]): string {
  const path = [...parentPath, ...issue.path];
  if (issue.code === 'invalid_union') {
    // The branch that accepted the input's type says more than "no branch matched".
    const meant = issue.errors.find(([first]) => first.path.length > 0 || first.code !== 'invalid_type');
    if (meant) return describe(meant[0], path);
  }
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  const cause = issue.message
    .replace(/^Invalid input: expected (\w+), received undefined$/, 'is missing (expected $1)')
    .replace(/^Invalid input: /, '')
    .slice(0, 300);
  return place ? `${place.replace(/^\./, '')}: ${cause}` : cause;
}
