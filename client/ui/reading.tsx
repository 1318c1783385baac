import './reading.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type {
  Question,
  ReadReply,
  ReadSetting,
  ReadSettings,
  RosterReading,
  ScenarioReading,
} from '../../shared/classroom/reading.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { SERVER_LIMITS } from '../../shared/limits.ts';
import { api } from '../lib/api.ts';
import { useLoaded } from '../lib/hooks.ts';
import { number } from '../messages/format.ts';
import { reading as t } from '../messages/reading.ts';
import { Button } from './button.tsx';
import { Field } from './fields.tsx';
import { Icon } from './icon.tsx';
import { ErrorNotice, Loading } from './states.tsx';

interface Readings {
  roster: RosterReading;
  scenario: ScenarioReading;
}

/** One file on its way through the server's reader. */
export interface Reader<Reading> {
  file: File | null;
  /** At most one of these three is set, and none while the file is being read. */
  reading: Reading | null;
  question: Question | null;
  error: unknown;
  /** Null forgets the file. */
  open(file: File | null): void;
  answer(setting: ReadSetting, value: string): void;
}

export function useReader<Kind extends keyof Readings>(kind: Kind): Reader<Readings[Kind]> {
  const [{ file, settings }, setSource] = useState<{ file: File | null; settings: ReadSettings }>({
    file: null,
    settings: {},
  });
  const { value: reply, error } = useLoaded(
    async (signal) => {
      if (!file) return null;
      const { fileBytes } = SERVER_LIMITS;
      if (file.size > fileBytes) throw new ShortlistError('too_large', t.tooLarge(number(fileBytes / 1e6)));
      const query = new URLSearchParams({ filename: file.name, ...settings });
      return api<ReadReply<Readings[Kind]>>(`read/${kind}?${query}`, { body: file, signal });
    },
    [file, settings],
  );
  return {
    file,
    reading: reply && !reply.question ? (reply as Readings[Kind]) : null,
    question: reply?.question ?? null,
    error,
    open: (next) => setSource({ file: next, settings: {} }),
    answer: (setting, value) => setSource({ file, settings: { ...settings, [setting]: value } }),
  };
}

interface UploadProps {
  reader: Reader<unknown>;
  /** On the button that picks a file. */
  label: string;
  /** Adds a box for pasted text. */
  paste?: { label: string; placeholder: string };
}

/** Takes a file or pasted text, and sees it through the reader's questions. The caller shows `reader.reading`. */
export function Upload({ reader, label, paste }: UploadProps): JSX.Element {
  const [text, setText] = useState('');
  const [over, setOver] = useState(false);
  const { file, reading, question, error } = reader;
  const drag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') reader.open(event.dataTransfer.files[0] ?? null);
  };
  return (
    <div class="stack">
      {/* biome-ignore lint/a11y/noStaticElementInteractions: dropping is a short cut; the input inside does the same. */}
      <div class={over ? 'drop-zone row over' : 'drop-zone row'} onDragOver={drag} onDragLeave={drag} onDrop={drag}>
        <label class="button">
          <Icon name="plus" /> {label}
          <input
            type="file"
            class="visually-hidden"
            onChange={({ currentTarget: input }) => {
              if (input.files?.[0]) reader.open(input.files[0]);
              // Or the same file, corrected, could not be picked again.
              input.value = '';
            }}
          />
        </label>
        <span class="small muted">{t.drop}</span>
      </div>
      {paste && (
        <Field label={paste.label}>
          {(control) => (
            <textarea
              {...control}
              rows={3}
              placeholder={paste.placeholder}
              value={text}
              onInput={(event) => setText(event.currentTarget.value)}
            />
          )}
        </Field>
      )}
      {text.trim() && (
        <div class="row">
          <Button onClick={() => reader.open(new File([text], t.pasted))}>{t.readPasted}</Button>
        </div>
      )}
      {file && !reading && !question && !error && <Loading label={t.busy(file.name)} />}
      <ErrorNotice error={error} />
      <div aria-live="polite">{question && <Asking question={question} reader={reader} />}</div>
    </div>
  );
}

function Asking({ question, reader }: { question: Question; reader: Reader<unknown> }): JSX.Element {
  return (
    <fieldset>
      <legend>{question.message}</legend>
      <div class="tiles">
        {question.options.map(({ value, label, example }) => (
          <Button key={value} class="reading-option" onClick={() => reader.answer(question.setting, value)}>
            {label} <small>{example || t.emptyExample}</small>
          </Button>
        ))}
      </div>
    </fieldset>
  );
}
