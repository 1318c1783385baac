import { useEffect, useState } from 'preact/hooks';
import { type Draft, type DraftProps, freshKey } from './draft.ts';

/** Raise it when `Draft` changes: a page may be reloaded across an upgrade. */
const VERSION = 1;
/** Safari refuses a page that writes its history more than 100 times in 30 seconds. */
const QUIET_MS = 350;

function keptDraft(): Draft | null {
  if (history.state?.version !== VERSION) return null;
  const draft: Draft = history.state.draft;
  return {
    ...draft,
    rounds: draft.rounds.map((round) => ({ ...round, key: freshKey() })),
    groups: draft.groups.map((group) => ({ ...group, key: freshKey() })),
  };
}

function keep(draft: Draft): void {
  try {
    history.replaceState({ version: VERSION, draft }, '');
  } catch {
    // A draft too large for the history is still whole in the form.
  }
}

/**
 * The form's draft, kept in the tab's history entry. It outlasts a reload and a look at another page, a new visit starts
 * afresh, and the roster in it goes when the class's console replaces the entry.
 */
export function useClassDraft(start: () => Draft): DraftProps {
  const [draft, setDraft] = useState(() => keptDraft() ?? start());
  useEffect(() => {
    const { href } = location;
    // The next page's address is set before that page has loaded and this one is taken down.
    const timer = setTimeout(() => location.href === href && keep(draft), QUIET_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  return { draft, change: (changes) => setDraft((old) => ({ ...old, ...changes })) };
}
