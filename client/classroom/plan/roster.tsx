import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Roster } from '../../../shared/protocol/roster.ts';
import { teach as t } from '../../messages/teach.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Segments } from '../../ui/fields.tsx';
import { RosterSource } from '../../ui/roster-source.tsx';
import { Notice } from '../../ui/states.tsx';
import type { DraftProps } from './draft.ts';

/** `copied` is the roster of the class that is being copied, which the teacher may keep. */
export function RosterField({ draft, change, copied }: DraftProps & { copied?: Roster }): JSX.Element {
  const { roster, joinBy = 'id' } = draft;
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
          {copied && !roster && <Button onClick={() => change({ roster: copied })}>{t.keepRoster}</Button>}
        </div>
        {roster && roster === copied && <p class="small muted">{t.rosterCopied}</p>}
        {!roster && <p class="small muted">{t.rosterHint}</p>}
        {roster && (
          <Segments<'id' | 'link'>
            label={t.joinBy}
            hint={t.joinByHints[joinBy]}
            value={joinBy}
            options={[
              ['id', t.byIdOrLink],
              ['link', t.byLinkOnly],
            ]}
            onChange={(chosen) => change({ joinBy: chosen })}
          />
        )}
        {withoutId > 0 && joinBy === 'id' && <Notice tone="warning">{t.withoutId(withoutId)}</Notice>}
      </div>
      {adding && (
        <Dialog wide title={t.addRoster} onClose={() => setAdding(false)}>
          <RosterSource
            onUse={(read) => {
              change({ roster: read });
              setAdding(false);
            }}
          />
        </Dialog>
      )}
    </fieldset>
  );
}
