import type { JSX } from 'preact';
import type { Grade } from '../../shared/protocol/export-files.ts';
import { classroom } from '../messages/classroom.ts';
import { host as t } from '../messages/host.ts';
import { platform } from '../messages/platform.ts';
import { Segments } from '../ui/fields.tsx';
import { Notice } from '../ui/states.tsx';

interface GradeFieldProps<Value> {
  label: string;
  value: Value;
  onChange(value: Value): void;
  /** With this, there is a choice of no grade, and this says what it means. */
  noneHint?: string;
}

/** The choice of what a student is graded by. */
export function GradeField<Value extends Grade | 'none'>({ noneHint, ...field }: GradeFieldProps<Value>): JSX.Element {
  const labels = {
    attempted: t.attempted,
    participation: t.participation,
    rating: classroom.rating,
    ...(noneHint && { none: platform.noGrade }),
  };
  const hint = { ...t.gradeHints, none: noneHint }[field.value];
  return (
    <>
      <Segments {...field} hint={hint} options={Object.entries(labels) as [Value, string][]} />
      {field.value === 'rating' && <Notice tone="warning">{t.solverWarning}</Notice>}
    </>
  );
}
