import './tournament.css';
import type { JSX } from 'preact';
import type { PageProps } from '../../lib/address.ts';
import { useLoaded } from '../../lib/hooks.ts';
import { readScenarioHash } from '../../lib/scenario-link.ts';
import { tournament as text } from '../../messages/tournament.ts';
import { Loading } from '../../ui/states.tsx';
import { Hosted } from './hosted.tsx';
import { Setup } from './setup.tsx';
import { Workshop } from './workshop.tsx';

export default function TournamentPage({ params: [id], hash }: PageProps): JSX.Element {
  const linked = useLoaded(() => readScenarioHash(hash), [hash]);
  if (id !== undefined && id !== 'write') return <Hosted id={id} />;
  if (linked.value === undefined && !linked.error) return <Loading heading="h1" label={text.title} />;
  const Page = id === 'write' ? Workshop : Setup;
  return <Page linked={linked.value ?? null} linkError={linked.error} />;
}
