import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SCENARIO_LIMITS } from '../../../shared/limits.ts';
import type { BarRule, Order } from '../../../shared/model/rules.ts';
import type { Words } from '../../../shared/model/scenario-file.ts';
import { Board } from '../../board/board.tsx';
import { board } from '../../messages/board.ts';
import { editor } from '../../messages/editor.ts';
import { percent } from '../../messages/format.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field, Segments, TextField } from '../../ui/fields.tsx';
import type { Draft } from './draft.ts';
import { NumberField } from './number-field.tsx';
import { tidy } from './shapes.ts';

const LONGEST_WORD = 30;

export function Rules({ draft: { file, scenario, edit } }: { draft: Draft }): JSX.Element {
  return (
    <section class="panel stack">
      <h2>{editor.rules}</h2>
      <div class="columns editor-rules">
        <NumberField
          whole
          label={editor.tests}
          hint={editor.testsHint}
          max={SCENARIO_LIMITS.tests}
          value={file.tests}
          onChange={(tests) => edit({ ...file, tests }, 'tests')}
        />
        <NumberField
          label={editor.passShare}
          hint={editor.passShareHint(percent(scenario.passShare, 1))}
          min={5}
          max={95}
          value={100 * scenario.passShare}
          onChange={(share) => edit({ ...file, passShare: tidy(share / 100, 12) }, 'passShare')}
        />
        <Segments
          label={editor.order}
          hint={editor.orderHints[scenario.order]}
          value={scenario.order}
          options={Object.entries(editor.orders) as [Order, string][]}
          onChange={(order) => edit({ ...file, order })}
        />
        <NumberField
          whole
          label={editor.hires}
          hint={editor.hiresHint}
          min={1}
          max={scenario.candidates.length}
          value={scenario.hires}
          onChange={(hires) => edit({ ...file, hires: hires > 1 ? hires : undefined }, 'hires')}
        />
        <NumberField
          label={editor.testCost}
          hint={editor.testCostHint}
          value={scenario.testCost}
          onChange={(testCost) => edit({ ...file, testCost: testCost || undefined }, 'testCost')}
        />
        <Segments
          label={editor.testBar}
          hint={editor.testBarHints[scenario.bar]}
          value={scenario.bar}
          options={Object.entries(editor.testBars) as [BarRule, string][]}
          onChange={(bar) => edit({ ...file, bar: bar === 'chosen' ? bar : undefined })}
        />
      </div>
    </section>
  );
}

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
          <Board scenario={scenario} answers={[]} />
        </Dialog>
      )}
    </section>
  );
}
