import { z } from 'zod';
import type { OutsideStudent } from '../rooms/actions/outside-roster.ts';
import { printable } from '../rooms/state/names.ts';

export type Rank = 'teacher' | 'assistant' | 'student';

export interface Person extends OutsideStudent {
  /** Null for someone who neither teaches nor takes the course, such as an observer. */
  rank: Rank | null;
}

const IN_COURSE = 'http://purl.imsglobal.org/vocab/lis/v2/membership';

/** Only roles in the course count. Someone who teaches elsewhere in the institution may be a student here. */
export function rankOf(roles: readonly string[]): Rank | null {
  const has = (role: string): boolean => roles.includes(`${IN_COURSE}#${role}`) || roles.includes(role);
  const within = (role: string): boolean => has(role) || roles.some((own) => own.startsWith(`${IN_COURSE}/${role}#`));
  // Canvas gives an assistant the role of an instructor too.
  if (has('TeachingAssistant') || roles.some((role) => role.startsWith(`${IN_COURSE}/Instructor#TeachingAssistant`)))
    return 'assistant';
  if (has('Instructor') || has('Administrator')) return 'teacher';
  if (within('Instructor') || has('ContentDeveloper')) return 'assistant';
  return within('Learner') ? 'student' : null;
}

/** Text from a platform. Anything else in its place counts as withheld. */
export const optionalText = z
  .string()
  .transform((text) => [...printable(text.slice(0, 1_000))].slice(0, 100).join('') || undefined)
  .optional()
  .catch(undefined);

export const personalClaims = {
  name: optionalText,
  given_name: optionalText,
  family_name: optionalText,
  email: optionalText,
};

export function personOf(
  outsideId: string,
  roles: readonly string[],
  { name, given_name, family_name, email }: Partial<Record<keyof typeof personalClaims, string>>,
  number: string | undefined,
): Person {
  return {
    outsideId,
    rank: rankOf(roles),
    name: name ?? [given_name, family_name].filter(Boolean).join(' '),
    email,
    number,
  };
}
