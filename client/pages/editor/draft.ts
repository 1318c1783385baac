import { useRef, useState } from 'preact/hooks';
import { parseScenario } from '../../../shared/model/parse-scenario.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import type { ScenarioFile } from '../../../shared/model/scenario-file.ts';
import { DEFAULT_SCENARIO, SCENARIO_FILES } from '../../../shared/scenarios/index.ts';
import { explain } from '../../lib/errors.ts';
import { recallDraft, rememberDraft } from '../../lib/storage.ts';

const STORAGE_KEY = 'editor';
const MOST_STEPS = 100;
/** Edits of one thing that follow each other within this time are one step to undo. */
const PAUSE_MS = 1000;

interface Stored {
  version: 1;
  file: ScenarioFile;
  /** One step back outlives a reload. */
  before?: ScenarioFile;
  /** The user's own draft, put aside while they look at scenarios from links. */
  own?: ScenarioFile;
}

interface History {
  past: ScenarioFile[];
  file: ScenarioFile;
  scenario: Scenario;
  future: ScenarioFile[];
  own?: ScenarioFile;
}

/** `topic` names what is being typed or dragged. An edit that is refused changes nothing, and returns the reason. */
export type Edit<Part> = (next: Part, topic?: string) => string | null;

export interface Draft {
  /** Always a valid scenario. */
  file: ScenarioFile;
  scenario: Scenario;
  edit: Edit<ScenarioFile>;
  /** Opens a scenario from a link, and puts aside the draft that the user has worked on. */
  openLinked(file: ScenarioFile): void;
  /** While a draft is put aside: goes back to it, or gives it up for the scenario that is open. */
  putAside: { restore(): void; discard(): void } | null;
  /** Why the latest edit was refused. */
  refusal: unknown;
  undo: (() => void) | null;
  redo: (() => void) | null;
}

function isValid(file: ScenarioFile | undefined): file is ScenarioFile {
  try {
    return Boolean(parseScenario(file));
  } catch {
    return false;
  }
}

function restore(): History {
  const stored = recallDraft<Stored>(STORAGE_KEY);
  const [file = SCENARIO_FILES[DEFAULT_SCENARIO], ...past] = [stored?.file, stored?.before].filter(isValid);
  return { past, file, scenario: parseScenario(file), future: [], own: isValid(stored?.own) ? stored.own : undefined };
}

/** The scenario being edited, with its undo steps, kept on this device. */
export function useDraft(): Draft {
  const [history, setHistory] = useState(restore);
  const [refusal, setRefusal] = useState<unknown>(null);
  const latest = useRef<{ topic?: string; at: number }>({ at: 0 });
  const { past, file, scenario, future, own } = history;

  const go = (changes: Omit<History, 'scenario'>, topic?: string): string | null => {
    const next = { own, ...changes };
    try {
      setHistory({ ...next, scenario: parseScenario(next.file) });
    } catch (error) {
      setRefusal(error);
      return explain(error);
    }
    setRefusal(null);
    latest.current = { topic, at: performance.now() };
    rememberDraft(STORAGE_KEY, {
      version: 1,
      file: next.file,
      before: next.past.at(-1),
      own: next.own,
    } satisfies Stored);
    return null;
  };

  const edit: Edit<ScenarioFile> = (next, topic) => {
    const continues =
      topic !== undefined && topic === latest.current.topic && performance.now() - latest.current.at < PAUSE_MS;
    return go({ past: continues ? past : [...past, file].slice(-MOST_STEPS), file: next, future: [] }, topic);
  };
  const undo = (): void => void go({ past: past.slice(0, -1), file: past[past.length - 1], future: [file, ...future] });
  const redo = (): void => void go({ past: [...past, file], file: future[0], future: future.slice(1) });
  const replace = (next: ScenarioFile, aside?: ScenarioFile): void =>
    void go({ past: [...past, file].slice(-MOST_STEPS), file: next, future: [], own: aside });
  const openLinked = (linked: ScenarioFile): void => replace(linked, own ?? (past.length > 0 ? file : undefined));
  const putAside = own
    ? { restore: () => replace(own), discard: () => go({ past, file, future, own: undefined }) }
    : null;
  return {
    file,
    scenario,
    edit,
    openLinked,
    putAside,
    refusal,
    undo: past.length > 0 ? undo : null,
    redo: future.length > 0 ? redo : null,
  };
}
