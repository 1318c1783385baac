import './classroom.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ConnectionReport } from '../../shared/protocol/connection.ts';
import { absoluteUrl } from '../lib/address.ts';
import { api } from '../lib/api.ts';
import { useLoaded } from '../lib/hooks.ts';
import { isLoopback, isOnLocalNetwork, reachableBases } from '../lib/reach.ts';
import { recall, remember } from '../lib/storage.ts';
import { classroom as t } from '../messages/classroom.ts';
import { Button } from '../ui/button.tsx';
import { SelectField } from '../ui/fields.tsx';
import { Notice } from '../ui/states.tsx';
import type { Overview } from './overview.tsx';
import { type Tunnel, useTunnel } from './tunnel.tsx';

type Addresses = Pick<Overview, 'publicUrl' | 'networkUrls'>;

/** Where other devices find this server. */
interface ServerAddress {
  base: string;
  bases: string[];
  choose(base: string): void;
  tunnel: Tunnel;
  /** The base as a person would type it. */
  typed: string;
}

/** Where other devices find this class. */
export interface Reach extends ServerAddress {
  joinLink: string;
}

function useServerAddress(addresses: Addresses): ServerAddress {
  const [chosen, setChosen] = useState(() => recall<string>('network-address'));
  const tunnel = useTunnel();
  const bases = tunnel.base ? [tunnel.base] : reachableBases(addresses, absoluteUrl(''));
  const base = bases.find((other) => other === chosen) ?? bases[0];
  return {
    base,
    bases,
    choose(next) {
      remember('network-address', next);
      setChosen(next);
    },
    tunnel,
    // A browser tries https unasked, but not always http.
    typed: base.replace(/^https:\/\/|\/$/g, ''),
  };
}

export function useReach(view: Overview): Reach {
  const address = useServerAddress(view);
  return { ...address, joinLink: `${address.base}room/${view.room.code}` };
}

/** What the teacher must know or decide about the address. Nothing, as a rule. */
export function ReachAdvice({ reach: { base, bases, choose, tunnel } }: { reach: ServerAddress }): JSX.Element | null {
  if (bases.length > 1) {
    const options = bases.map((url) => [url, url] as const);
    return <SelectField label={t.address} hint={t.addressHint} value={base} options={options} onChange={choose} />;
  }
  if (!isLoopback(base)) return null;
  return (
    <Notice tone="warning">
      <div class="stack tight loopback">
        <strong>{t.loopback}</strong>
        <p>{t.loopbackTunnel}</p>
        <div class="row">
          <Button size="small" onClick={tunnel.ask}>
            {t.useTunnel}
          </Button>
        </div>
        <p>
          {t.loopbackFix} <code>{t.loopbackCommand}</code>
        </p>
      </div>
    </Notice>
  );
}

/** For the teacher's eyes only: the tunnel in use, or the warning that a local address may need one. */
export function TunnelAdvice({ reach: { base, typed, tunnel } }: { reach: ServerAddress }): JSX.Element | null {
  if (!tunnel.base && (isLoopback(base) || !isOnLocalNetwork(base))) return null;
  return (
    <Notice tone={tunnel.base ? 'info' : 'warning'}>
      <div class="stack tight tunnel-advice">
        {tunnel.base ? (
          <p>
            {t.throughTunnel}{' '}
            <a href={base} target="_blank" rel="noreferrer">
              {typed}
            </a>
          </p>
        ) : (
          <p>{t.localOnly(typed)}</p>
        )}
        <div class="row">
          <Button size="small" onClick={tunnel.ask}>
            {tunnel.base ? t.changeTunnel : t.useTunnel}
          </Button>
          {tunnel.base && (
            <Button size="small" kind="quiet" onClick={tunnel.drop}>
              {t.dropTunnel}
            </Button>
          )}
        </div>
      </div>
    </Notice>
  );
}

function AdviceOn({ addresses }: { addresses: Addresses }): JSX.Element {
  const reach = useServerAddress(addresses);
  return (
    <>
      <ReachAdvice reach={reach} />
      <TunnelAdvice reach={reach} />
    </>
  );
}

/** The same advice before there is a class, so that a teacher hears of a bad address while there is time to change it. */
export function ServerReach(): JSX.Element | null {
  const { value } = useLoaded((signal) => api<ConnectionReport>('connection', { signal }), []);
  return value ? <AdviceOn addresses={value} /> : null;
}
