import './tabs.css';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';

export interface Tab {
  title: string;
  content: ComponentChildren;
}

/** Only the chosen tab's content is rendered. */
export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): JSX.Element {
  const id = useId();
  const [chosen, choose] = useState(0);
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const next = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: -1 }[key];
    if (next === undefined) return;
    const index = (next + tabs.length) % tabs.length;
    choose(index);
    document.getElementById(`${id}-${index}`)?.focus();
  };
  return (
    <div class="stack">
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
      <div key={chosen} id={id} role="tabpanel" aria-labelledby={`${id}-${chosen}`}>
        {tabs[chosen].content}
      </div>
    </div>
  );
}
