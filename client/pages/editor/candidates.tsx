import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { SCENARIO_LIMITS } from '../../../shared/limits.ts';
import type { CandidateFile } from '../../../shared/model/scenario-file.ts';
import { Histogram } from '../../board/histogram.tsx';
import { present } from '../../board/presentation.ts';
import { editor } from '../../messages/editor.ts';
import { Button } from '../../ui/button.tsx';
import { Icon } from '../../ui/icon.tsx';
import { CandidateForm } from './candidate-form.tsx';
import type { Draft } from './draft.ts';
import { newCandidate } from './shapes.ts';

const FIRST_SHOWN = 30;

/** Every candidate on the axis that the board will use. One at a time is open for editing. */
export function Candidates({ draft, children }: { draft: Draft; children: ComponentChildren }): JSX.Element {
  const { file, scenario, edit } = draft;
  const id = useId();
  const list = useRef<HTMLUListElement>(null);
  const [open, setOpen] = useState<number | null>(0);
  const [shown, setShown] = useState(FIRST_SHOWN);
  const [moved, setMoved] = useState(0);
  const { candidates } = file;
  const { axis, amount } = present(scenario);

  // The button that was pressed has gone with its row, so the keyboard follows the candidate.
  useEffect(() => {
    if (moved > 0) list.current?.querySelector<HTMLElement>('[aria-expanded=true]')?.focus();
  }, [moved]);

  const rearrange = (next: CandidateFile[], toOpen: number): void => {
    edit({ ...file, candidates: next });
    setOpen(toOpen);
    setShown(Math.max(shown, toOpen + 1));
    setMoved(moved + 1);
  };
  const swap = (i: number, other: number): void =>
    rearrange(candidates.with(i, candidates[other]).with(other, candidates[i]), other);
  const add = (): void =>
    rearrange(
      [...candidates, newCandidate(editor.candidateName(scenario.candidates.length + 1), axis.min, axis.max)],
      candidates.length,
    );

  let first = 0;
  const rows = scenario.spec.candidates.slice(0, shown).map(({ name, count }) => {
    const { prior } = scenario.candidates[first];
    first += count;
    return { name, count, prior };
  });

  return (
    <section class="stack" aria-labelledby={id}>
      <div class="row spread">
        <h2 id={id}>{editor.candidates}</h2>
        {children}
      </div>
      <ul ref={list} class="plain-list stack tight">
        {rows.map(({ name, count, prior }, i) => (
          <li key={i} class={i === open ? 'panel raised editor-candidate' : 'panel editor-candidate'}>
            <div class="editor-summary">
              <h3>
                <button type="button" aria-expanded={i === open} onClick={() => setOpen(i === open ? null : i)}>
                  <Icon name="right" />
                  <span>
                    {name} {count > 1 && <span class="badge accent">{editor.copies(count)}</span>}
                    <small>{editor.average(amount(prior.mean))}</small>
                  </span>
                </button>
              </h3>
              <Histogram belief={prior} axis={axis} />
            </div>
            {i === open && (
              <div class="stack editor-form">
                <CandidateForm
                  candidate={candidates[i]}
                  prior={prior}
                  edit={(next, topic) =>
                    edit({ ...file, candidates: candidates.with(i, next) }, topic && `${i} ${topic}`)
                  }
                />
                <div class="row">
                  <Button
                    size="small"
                    icon="copy"
                    onClick={() => {
                      const copy = {
                        ...candidates[i],
                        name: editor.copyName(name).slice(0, SCENARIO_LIMITS.nameLength),
                      };
                      rearrange(candidates.toSpliced(i + 1, 0, copy), i + 1);
                    }}
                  >
                    {editor.duplicate}
                  </Button>
                  <Button size="small" inactive={i === 0} onClick={() => swap(i, i - 1)}>
                    {editor.earlier}
                  </Button>
                  <Button size="small" inactive={i === candidates.length - 1} onClick={() => swap(i, i + 1)}>
                    {editor.later}
                  </Button>
                  <Button
                    size="small"
                    kind="danger"
                    inactive={candidates.length === 1}
                    onClick={() => rearrange(candidates.toSpliced(i, 1), Math.max(0, i - 1))}
                  >
                    {editor.remove}
                  </Button>
                </div>
              </div>
            )}
          </li>
        ))}
      </ul>
      <div class="row">
        <Button icon="plus" onClick={add}>
          {editor.addCandidate}
        </Button>
        {candidates.length > shown && (
          <Button kind="quiet" onClick={() => setShown(candidates.length)}>
            {editor.showAll(candidates.length)}
          </Button>
        )}
      </div>
    </section>
  );
}
