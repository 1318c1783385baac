import { z } from 'zod';
import { ShortlistError } from './errors.ts';

type Issue = z.core.$ZodIssue;

/** Checks outside input against a schema. The refusal names the place, such as `candidates[1].weights`, and the cause. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown, subject: string): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new ShortlistError('invalid', `${subject}: ${describe(result.error.issues[0], [])}`);
}

/** An array that is refused quickly: its length is checked before its items, and those only up to the first fault. */
export function listOf<Item extends z.ZodType>(
  item: Item,
  min: number,
  max: number,
): z.ZodType<z.output<Item>[], z.input<Item>[]> {
  return z.preprocess<unknown, z.ZodArray<Item>, z.input<Item>[]>((input, context) => {
    if (!Array.isArray(input)) return input;
    if (input.length > max) {
      context.addIssue({ code: 'custom', message: `has ${input.length} entries, and the limit is ${max}` });
      return [];
    }
    const fault = input.findIndex((entry) => !item.safeParse(entry).success);
    return fault < 0 ? input : input.slice(0, Math.max(min, fault + 1));
  }, z.array(item).min(min).max(max));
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
