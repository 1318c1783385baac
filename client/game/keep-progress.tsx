import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../lib/download.ts';
import { recall, remember } from '../lib/storage.ts';
import { modes as t } from '../messages/modes.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/states.tsx';
import { loadProgress } from './progress.ts';

/** Holds the time of the latest round that is in a saved file. */
const SAVED_KEY = 'progress-saved-1';
/** A reminder comes once this many rounds are in no file. */
const ROUNDS_AT_RISK = 9;

export function SaveProgress({ size, onSaved }: { size?: 'small'; onSaved?(): void }): JSX.Element {
  const save = (): void => {
    const progress = loadProgress();
    download('shortlist-progress.json', JSON.stringify(progress), 'application/json');
    remember(SAVED_KEY, progress.rounds.at(-1)?.at);
    onSaved?.();
  };
  return (
    <Button icon="download" size={size} onClick={save}>
      {t.saveFile}
    </Button>
  );
}

/** For the moment when something has just been won: offers the file if much would be lost with the browser's storage. */
export function KeepProgress(): JSX.Element | null {
  const [due, setDue] = useState(() => {
    const savedUpTo = recall<number>(SAVED_KEY) ?? 0;
    return loadProgress().rounds.filter(({ at }) => at > savedUpTo).length >= ROUNDS_AT_RISK;
  });
  if (!due) return null;
  return (
    <Notice>
      <div class="stack tight">
        <p class="small">{t.mayBeCleared}</p>
        <SaveProgress size="small" onSaved={() => setDue(false)} />
      </div>
    </Notice>
  );
}

export function StorageWarning({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Notice tone="warning">
      <div class="row">
        <p class="small">{t.storageRefused}</p>
        <SaveProgress size="small" />
        <Button size="small" onClick={onClose}>
          {t.dismiss}
        </Button>
      </div>
    </Notice>
  );
}
