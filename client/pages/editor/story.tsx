import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SCENARIO_LIMITS } from '../../../shared/limits.ts';
import type { Words } from '../../../shared/model/scenario-file.ts';
import { Board } from '../../board/board.tsx';
import { board } from '../../messages/board.ts';
import { editor } from '../../messages/editor.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field, TextField } from '../../ui/fields.tsx';
import type { Draft } from './draft.ts';

const LONGEST_WORD = 30;

export function Story({ draft: { file, scenario, edit } }: { draft: Draft }): JSX.Element {
  const [previewing, setPreviewing] = useState(false);
  const paragraph = (key: 'story' | 'lesson', label: string, hint: string): JSX.Element => (
    <Field label={label} hint={hint}>
      {(control) => (
        <textarea
          {...control}
          rows={3}
          maxLength={SCENARIO_LIMITS.textLength}
          value={file[key] ?? ''}
          onInput={(event) => edit({ ...file, [key]: event.currentTarget.value || undefined }, key)}
        />
      )}
    </Field>
  );
  const setWord = (key: keyof Words, word: string): void => {
    const words = { ...file.words, [key]: word.trimStart() || undefined };
    edit({ ...file, words: Object.values(words).some(Boolean) ? words : undefined }, `word ${key}`);
  };
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>{editor.story}</h2>
        <Button size="small" onClick={() => setPreviewing(true)}>
          {editor.preview}
        </Button>
      </div>
      <TextField
        label={editor.scenarioName}
        value={file.name ?? ''}
        input={{ maxLength: SCENARIO_LIMITS.nameLength }}
        onChange={(name) => edit({ ...file, name: name || undefined }, 'title')}
      />
      <div class="columns editor-texts">
        {paragraph('story', editor.storyText, editor.storyHint)}
        {paragraph('lesson', editor.lesson, editor.lessonHint)}
      </div>
      <details>
        <summary>{editor.words}</summary>
        <div class="stack">
          <p class="small muted">{editor.wordsHint}</p>
          <div class="columns editor-parameters">
            {(Object.keys(editor.wordLabels) as (keyof Words)[]).map((key) => (
              <TextField
                key={key}
                label={editor.wordLabels[key]}
                value={file.words?.[key] ?? ''}
                input={{
                  maxLength: LONGEST_WORD,
                  placeholder: key === 'unit' ? '' : board.words[key],
                  autocapitalize: 'off',
                }}
                onChange={(word) => setWord(key, word)}
              />
            ))}
          </div>
        </div>
      </details>
      {previewing && (
        <Dialog wide title={scenario.name} onClose={() => setPreviewing(false)}>
          {file.story && <p>{file.story}</p>}
          <Board scenario={scenario} />
        </Dialog>
      )}
    </section>
  );
}
