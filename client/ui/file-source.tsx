import './file-source.css';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import {
  type Choice,
  type Question,
  READ_SETTINGS,
  type Reading,
  type ReadReply,
  type ReadSetting,
  type ReadSettings,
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
import { ErrorNotice, Loading, Notice } from './states.tsx';

interface Source {
  content: Blob;
  answers: ReadSettings;
}

interface FileSourceProps<Read> {
  kind: 'roster' | 'scenario';
  pasteLabel: string;
  placeholder: string;
  /** Shows what was read, and offers to use it. */
  children(reading: Read): ComponentChildren;
}

async function read<Read extends Reading>(
  kind: string,
  { content, answers }: Source,
  signal: AbortSignal,
): Promise<ReadReply<Read>> {
  if (content.size > SERVER_LIMITS.fileBytes) throw new ShortlistError('too_large', text.tooLarge);
  // Sent as it is, a file that has been locked or moved would look like a lost connection.
  const bytes = await content.arrayBuffer().catch(() => {
    throw new ShortlistError('invalid', text.unreadable);
  });
  const query = new URLSearchParams({ ...answers, ...(content instanceof File && { filename: content.name }) });
  return api(`read/${kind}?${query}`, { body: new Blob([bytes]), signal });
}

/** Takes a file or pasted text, has the server read it, and asks whatever the file leaves open. */
export function FileSource<Read extends Reading>(props: FileSourceProps<Read>): JSX.Element {
  const [pasted, setPasted] = useState('');
  const [source, setSource] = useState<Source | null>(null);
  const {
    value: reply,
    error,
    retry,
  } = useLoaded(async (signal) => source && read<Read>(props.kind, source, signal), [source]);
  const outcome = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!reply && !error) return;
    outcome.current?.focus({ preventScroll: true });
    outcome.current?.scrollIntoView({ block: 'nearest' });
  }, [reply, error]);

  const open = (content: Blob): void => setSource({ content, answers: {} });
  // Another sheet has other columns, so an answer voids those that come after it.
  const answer = (setting: ReadSetting, value: string): void => {
    if (!source) return;
    const stale = reply?.question ? [] : READ_SETTINGS.slice(READ_SETTINGS.indexOf(setting));
    const kept = Object.entries(source.answers).filter(([key]) => !stale.includes(key as ReadSetting));
    setSource({ ...source, answers: { ...Object.fromEntries(kept), [setting]: value } });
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
      <div class="stack" ref={outcome} tabIndex={-1}>
        {source && !reply && !error && <Loading label={text.reading} />}
        <ErrorNotice error={error} />
        {error instanceof UnreachableError && <Button onClick={retry}>{common.retry}</Button>}
        {reply?.question && <Ask question={reply.question} onAnswer={answer} />}
        {reply && !reply.question && (
          <>
            {reply.notes.length > 0 && (
              <Notice>
                {reply.notes.slice(0, 8).map((note) => (
                  <p key={note}>{note}</p>
                ))}
              </Notice>
            )}
            <Choices choices={reply.choices} onAnswer={answer} />
            {props.children(reply)}
          </>
        )}
      </div>
    </div>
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
