import './tabs.css';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { useKeptState } from '../lib/kept-state.ts';

export interface Tab {
  title: string;
  content: ComponentChildren;
  /** Once opened, it stays in the page while another tab is chosen, so that its work goes on. */
  keep?: boolean;
}

interface TabsProps {
  label: string;
  tabs: readonly Tab[];
  /** For a parent that changes the tab too. Without it, the tabs keep the choice themselves. */
  choice?: [chosen: number, choose: (index: number) => void];
}

/** Only the chosen tab's content is rendered, and that of any kept tab that has been opened. */
export function Tabs({ label, tabs, choice }: TabsProps): JSX.Element {
  const own = useKeptState(choice ? undefined : `tab ${label}`, 0);
  const [wanted, choose] = choice ?? own;
  const chosen = wanted < tabs.length ? wanted : 0;
  const id = useId();
  const [opened] = useState(() => new Set<number>());
  opened.add(chosen);
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const next = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: -1 }[key];
    if (next === undefined) return;
    const index = (next + tabs.length) % tabs.length;
    choose(index);
    document.getElementById(`${id}-${index}`)?.focus();
  };
  return (
    <div class="stack tight">
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map(({ title }, i) => (
          <button
            key={title}
            type="button"
            role="tab"
            id={`${id}-${i}`}
            aria-selected={i === chosen}
            aria-controls={id}
            tabIndex={i === chosen ? 0 : -1}
            onClick={() => choose(i)}
          >
            {title}
          </button>
        ))}
      </div>
      {tabs.map(
        ({ content, keep }, i) =>
          (i === chosen || (keep && opened.has(i))) && (
            <div
              key={i}
              id={i === chosen ? id : undefined}
              hidden={i !== chosen}
              role="tabpanel"
              aria-labelledby={`${id}-${i}`}
            >
              {content}
            </div>
          ),
      )}
    </div>
  );
}
