import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { absoluteUrl } from '../lib/address.ts';
import { isLoopback, reachableBases } from '../lib/reach.ts';
import { recall, remember } from '../lib/storage.ts';
import { classroom as t } from '../messages/classroom.ts';
import { SelectField } from '../ui/fields.tsx';
import { Notice } from '../ui/states.tsx';
import type { Overview } from './overview.tsx';

/** Where other devices find this class. */
export interface Reach {
  base: string;
  bases: string[];
  choose(base: string): void;
  joinLink: string;
  /** The base as a person would type it. */
  typed: string;
}

export function useReach(view: Overview): Reach {
  const [chosen, setChosen] = useState(() => recall<string>('network-address'));
  const bases = reachableBases(view, absoluteUrl(''));
  const base = bases.find((other) => other === chosen) ?? bases[0];
  return {
    base,
    bases,
    choose(next) {
      remember('network-address', next);
      setChosen(next);
    },
    joinLink: `${base}room/${view.room.code}`,
    // A browser tries https unasked, but not always http.
    typed: base.replace(/^https:\/\/|\/$/g, ''),
  };
}

/** What the teacher must know or decide about the address. Nothing, as a rule. */
export function ReachAdvice({ reach: { base, bases, choose } }: { reach: Reach }): JSX.Element | null {
  if (bases.length > 1) {
    const options = bases.map((url) => [url, url] as const);
    return <SelectField label={t.address} hint={t.addressHint} value={base} options={options} onChange={choose} />;
  }
  if (!isLoopback(base)) return null;
  return (
    <Notice tone="warning">
      <div class="stack tight loopback">
        <strong>{t.loopback}</strong>
        <p>
          {t.loopbackFix} <code>{t.loopbackCommand}</code>
        </p>
        <p>
          {t.loopbackProxy} <code>{t.loopbackFlag}</code>
        </p>
      </div>
    </Notice>
  );
}
