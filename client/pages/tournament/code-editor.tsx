import type { JSX } from 'preact';
import { tournament as text } from '../../messages/tournament.ts';
import { Field } from '../../ui/fields.tsx';

const FEWEST_LINES = 18;

interface EditorProps {
  value: string;
  onChange(value: string): void;
  onRun(): void;
}

/** A text area with line numbers, which error messages refer to. Tab leaves it, as it does any other field. */
export function CodeEditor({ value, onChange, onRun }: EditorProps): JSX.Element {
  const lines = value.split('\n').length;
  const onKeyDown = (event: KeyboardEvent & { currentTarget: HTMLTextAreaElement }): void => {
    if (event.key !== 'Enter' || event.isComposing) return;
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      onRun();
      return;
    }
    const line = value.slice(0, event.currentTarget.selectionStart).split('\n').at(-1) ?? '';
    const indent = line.replace(/\S.*/, '') + (/[{[(]$/.test(line) ? '  ' : '');
    // Unlike setting the value, this keeps the history for undo.
    if (document.execCommand('insertText', false, `\n${indent}`)) event.preventDefault();
  };
  return (
    <Field label={text.code} hint={text.codeHint}>
      {(control) => (
        <div class="bot-code">
          <pre aria-hidden="true">{Array.from({ length: lines }, (_, i) => i + 1).join('\n')}</pre>
          <textarea
            {...control}
            value={value}
            rows={Math.max(FEWEST_LINES, lines + 1)}
            wrap="off"
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            onInput={(event) => onChange(event.currentTarget.value)}
            onKeyDown={onKeyDown}
          />
        </div>
      )}
    </Field>
  );
}
