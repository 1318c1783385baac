import { useState } from 'preact/hooks';
import type { Tab } from '../../ui/tabs.tsx';

const VERSION = 1;

/** The chosen tab, kept in the browser tab's history entry. It outlasts a reload, and a new visit starts on the first tab. */
export function useKeptTab(tabs: readonly Tab[]): [chosen: number, choose: (index: number) => void] {
  const [chosen, setChosen] = useState(() => {
    const kept = history.state?.tab;
    return Math.max(
      0,
      tabs.findIndex(({ title }) => kept?.version === VERSION && title === kept.title),
    );
  });
  const choose = (index: number): void => {
    setChosen(index);
    try {
      history.replaceState({ ...history.state, tab: { version: VERSION, title: tabs[index].title } }, '');
    } catch {
      // Safari refuses more than 100 such writes in 30 seconds, which a held arrow key can reach.
    }
  };
  return [chosen, choose];
}
