import './file-source.css';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type {
  Choice,
  FileKind,
  PreviewReply,
  Question,
  Reading,
  ReadSetting,
  ReadSettings,
} from '../../shared/classroom/reading.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { SERVER_LIMITS } from '../../shared/limits.ts';
import { api } from '../lib/api.ts';
import { UnreachableError } from '../lib/errors.ts';
import { useLoaded } from '../lib/hooks.ts';
import { common } from '../messages/common.ts';
import { fileSource as text } from '../messages/file-source.ts';
import { Button } from './button.tsx';
import { Field, SelectField } from './fields.tsx';
import { corrected, withChoice, withColumn, withRow } from './file-answers.ts';
import { FileGrid } from './file-grid.tsx';
import { ErrorNotice, Loading, Notice } from './states.tsx';

const SHOWN_NOTES = 8;

interface Source {
  content: Blob;
  answers: ReadSettings;
  /** The same file with the answers before the last change. */
  before?: Source;
}

interface FileSourceProps<Read> {
  kind: FileKind;
  pasteLabel: string;
  placeholder: string;
  /** Shows what was read, and offers to use it. */
  children(reading: Read): ComponentChildren;
}

async function read<Read extends Reading>(
  kind: string,
  { content, answers }: Source,
  signal: AbortSignal,
): Promise<PreviewReply<Read>> {
  if (content.size > SERVER_LIMITS.fileBytes) throw new ShortlistError('too_large', text.tooLarge);
  // Sent as it is, a file that has been locked or moved would look like a lost connection.
  const bytes = await content.arrayBuffer().catch(() => {
    throw new ShortlistError('invalid', text.unreadable);
  });
  const query = new URLSearchParams({
    ...answers,
    preview: '1',
    ...(content instanceof File && { filename: content.name }),
  });
  return api(`read/${kind}?${query}`, { body: new Blob([bytes]), signal });
}

/** Takes a file or pasted text, has the server read it, asks what it leaves open, and lets the user correct the reading. */
export function FileSource<Read extends Reading>(props: FileSourceProps<Read>): JSX.Element {
  const [pasted, setPasted] = useState('');
  const [source, setSource] = useState<Source | null>(null);
  const [opened, setOpened] = useState(0);
  const open = (content: Blob): void => {
    setSource({ content, answers: {} });
    setOpened(opened + 1);
  };

  return (
    <div class="stack">
      <Drop name={source?.content instanceof File ? source.content.name : null} onFile={open} />
      <Field label={props.pasteLabel}>
        {(control) => (
          <textarea
            {...control}
            class="file-paste"
            rows={5}
            spellcheck={false}
            placeholder={props.placeholder}
            value={pasted}
            onInput={(event) => {
              setPasted(event.currentTarget.value);
              setSource(null);
            }}
          />
        )}
      </Field>
      <div class="row">
        <Button inactive={pasted.trim() === ''} onClick={() => open(new Blob([pasted]))}>
          {text.readPasted}
        </Button>
      </div>
      {source && <Outcome key={opened} {...props} source={source} onChange={setSource} />}
    </div>
  );
}

interface OutcomeProps<Read> extends FileSourceProps<Read> {
  source: Source;
  onChange(source: Source): void;
}

/** What the server made of one file. While a correction is on its way, the last reading stays in place. */
function Outcome<Read extends Reading>({ kind, source, onChange, children }: OutcomeProps<Read>): JSX.Element {
  const { value: fresh, error, retry } = useLoaded((signal) => read<Read>(kind, source, signal), [source]);
  const latest = useRef(fresh);
  latest.current = fresh ?? latest.current;
  const reply = latest.current;
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Somebody who is working in the grid keeps their place.
    if ((!fresh && !error) || document.activeElement?.closest('.file-grid')) return;
    top.current?.focus({ preventScroll: true });
    top.current?.scrollIntoView({ block: 'start' });
  }, [fresh, error]);

  const { answers, before } = source;
  const change = (next: ReadSettings): void => onChange({ content: source.content, answers: next, before: source });
  const trouble =
    reply?.status === 'refused' ? reply.message : reply?.status === 'question' ? reply.question.message : '';
  const faultyRow = /\brows? (\d+)/.exec(trouble)?.[1];
  return (
    <div class="stack file-outcome" ref={top} tabIndex={-1} aria-busy={!fresh && !error}>
      {!reply && !error && <Loading label={text.reading} />}
      <ErrorNotice error={error ?? (reply?.status === 'refused' ? new ShortlistError('invalid', trouble) : null)} />
      {error instanceof UnreachableError && <Button onClick={retry}>{common.retry}</Button>}
      {reply?.status === 'question' && (
        <Ask
          question={reply.question}
          onAnswer={(setting, value) => fresh && change({ ...answers, [setting]: value })}
        />
      )}
      {reply?.status === 'read' && (
        // A reading that lacks the newest correction must not be accepted.
        <fieldset disabled={!fresh}>
          <div class="stack">{children(reply.reading)}</div>
        </fieldset>
      )}
      {reply?.grid && (
        <FileGrid
          kind={kind}
          grid={fresh ? reply.grid : corrected(reply.grid, answers)}
          faultyRow={faultyRow ? Number(faultyRow) : undefined}
          onRow={(row, taken) => change(withRow(answers, row, taken))}
          onColumn={(column, role) => change(withColumn(answers, column, role))}
        />
      )}
      {before && (
        <div class="row">
          <Button size="small" onClick={() => onChange(before)}>
            {text.undo}
          </Button>
        </div>
      )}
      {reply?.status === 'read' && <Notes notes={reply.reading.notes} />}
      {reply && (
        <Choices choices={reply.choices} onAnswer={(setting, value) => change(withChoice(answers, setting, value))} />
      )}
    </div>
  );
}

function Notes({ notes }: { notes: string[] }): JSX.Element | null {
  if (notes.length === 0) return null;
  const lines = notes.map((note) => <p key={note}>{note}</p>);
  return (
    <Notice>
      {lines.slice(0, SHOWN_NOTES)}
      {notes.length > SHOWN_NOTES && (
        <details>
          <summary>{text.moreNotes(notes.length - SHOWN_NOTES)}</summary>
          {lines.slice(SHOWN_NOTES)}
        </details>
      )}
    </Notice>
  );
}

function Drop({ name, onFile }: { name: string | null; onFile(file: File): void }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [over, setOver] = useState(false);
  const take = (files: FileList | null | undefined): void => {
    if (files?.length) onFile(files[0]);
    setOver(false);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the button inside does the same without a pointer.
    <div
      class={over ? 'row file-drop over' : 'row file-drop'}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        take(event.dataTransfer?.files);
      }}
    >
      <Button onClick={() => input.current?.click()}>{text.choose}</Button>
      <span class="muted small">{name ?? text.drop}</span>
      <input
        ref={input}
        hidden
        type="file"
        onChange={({ currentTarget }) => {
          take(currentTarget.files);
          // So that the same file, once corrected, can be chosen again.
          currentTarget.value = '';
        }}
      />
    </div>
  );
}

type OnAnswer = (setting: ReadSetting, value: string) => void;

function Ask({ question, onAnswer }: { question: Question; onAnswer: OnAnswer }): JSX.Element {
  return (
    <fieldset>
      <legend>{question.message}</legend>
      <div class="tiles">
        {question.options.map(({ value, label, example }) => (
          <Button key={value} class="file-option" onClick={() => onAnswer(question.setting, value)}>
            {label}
            <small>{example}</small>
          </Button>
        ))}
      </div>
    </fieldset>
  );
}

function Choices({ choices, onAnswer }: { choices: Choice[]; onAnswer: OnAnswer }): JSX.Element | null {
  if (choices.length === 0) return null;
  return (
    <details>
      <summary>{text.otherwise}</summary>
      <div class="columns" style={{ '--column': '14rem' }}>
        {choices.map(({ setting, options, chosen }) => (
          <SelectField
            key={setting}
            label={text.settings[setting]}
            value={chosen}
            options={options.map(({ value, label, example }) => [value, text.option(label, example)] as const)}
            onChange={(value) => onAnswer(setting, value)}
          />
        ))}
      </div>
    </details>
  );
}
