import type { JSX } from 'preact';
import type { RosterReading } from '../../shared/classroom/reading.ts';
import type { Roster } from '../../shared/protocol/roster.ts';
import { fileSource } from '../messages/file-source.ts';
import { teach as t } from '../messages/teach.ts';
import { Button } from './button.tsx';
import { FileSource } from './file-source.tsx';

const SAMPLE_STUDENTS = 3;

interface RosterSourceProps {
  /** The label of the button that accepts the roster. */
  action?: string;
  onUse(roster: Roster): void;
}

/** Takes a class list, lets the teacher correct how it was read, and hands over the roster. */
export function RosterSource({ action = t.useRoster, onUse }: RosterSourceProps): JSX.Element {
  return (
    <>
      <p class="muted">{t.rosterFormats}</p>
      <FileSource<RosterReading> kind="roster" pasteLabel={t.pasteRoster} placeholder={t.rosterExample}>
        {({ roster }) => (
          <div class="row spread">
            <div>
              <h3>{t.rosterRead(roster)}</h3>
              <p class="small muted">
                {roster.students.slice(0, SAMPLE_STUDENTS).map(({ name, id }, i) => (
                  <span key={i}>
                    {i > 0 && ', '}
                    <bdi>{name}</bdi> ({id ?? t.linkOnly})
                  </span>
                ))}
                {roster.students.length > SAMPLE_STUDENTS &&
                  fileSource.andMore(roster.students.length - SAMPLE_STUDENTS)}
              </p>
            </div>
            <Button kind="primary" onClick={() => onUse(roster)}>
              {action}
            </Button>
          </div>
        )}
      </FileSource>
    </>
  );
}
