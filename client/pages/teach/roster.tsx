import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RosterReading } from '../../../shared/classroom/reading.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import { teach as t } from '../../messages/teach.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { FileSource } from '../../ui/file-source.tsx';
import { Notice } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import type { DraftProps } from './draft.ts';

function Preview({ roster, onUse }: { roster: Roster; onUse(): void }): JSX.Element {
  return (
    <div class="stack tight roster-preview">
      <div class="row spread">
        <h3>{t.rosterRead(roster)}</h3>
        <Button kind="primary" onClick={onUse}>
          {t.useRoster}
        </Button>
      </div>
      <Table
        caption={t.roster}
        rows={roster.students}
        columns={[
          { heading: t.name, cell: ({ name }) => <bdi>{name}</bdi> },
          { heading: t.joinsWith, cell: ({ id }) => id ?? <span class="muted">{t.linkOnly}</span> },
        ]}
      />
    </div>
  );
}

export function RosterField({ draft: { roster }, change }: DraftProps): JSX.Element {
  const [adding, setAdding] = useState(false);
  const withoutId = roster?.students.filter(({ id }) => !id).length ?? 0;
  return (
    <fieldset>
      <legend>{t.roster}</legend>
      <div class="stack tight">
        <div class="row">
          {roster && <span class="badge good">{t.rosterRead(roster)}</span>}
          <Button
            icon={roster ? 'cross' : 'plus'}
            onClick={() => (roster ? change({ roster: null }) : setAdding(true))}
          >
            {roster ? t.removeRoster : t.addRoster}
          </Button>
        </div>
        {!roster && <p class="small muted">{t.rosterHint}</p>}
        {withoutId > 0 && <Notice tone="warning">{t.withoutId(withoutId)}</Notice>}
      </div>
      {adding && (
        <Dialog wide title={t.addRoster} onClose={() => setAdding(false)}>
          <p class="muted">{t.rosterFormats}</p>
          <FileSource<RosterReading> kind="roster" pasteLabel={t.pasteRoster} placeholder={t.rosterExample}>
            {(reading) => (
              <Preview
                roster={reading.roster}
                onUse={() => {
                  change({ roster: reading.roster });
                  setAdding(false);
                }}
              />
            )}
          </FileSource>
        </Dialog>
      )}
    </fieldset>
  );
}
