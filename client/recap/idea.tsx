import './recap.css';
import type { JSX } from 'preact';
import type { Claim } from '../../shared/solve/review/claims.ts';
import type { IdeaId } from '../../shared/solve/review/ideas.ts';
import type { Presentation } from '../board/presentation.ts';
import { ideas } from '../messages/ideas.ts';
import { Icon } from '../ui/icon.tsx';
import { claimText } from './claim-text.ts';

/** An idea in general words. */
export function Idea({ idea }: { idea: IdeaId }): JSX.Element {
  return (
    <p class="idea">
      <Icon name="bulb" />
      <span>
        <strong>{ideas[idea].title}.</strong> {ideas[idea].explanation}
      </span>
    </p>
  );
}

/** The first claim's idea, and the figures that show it. Without a claim there is nothing to tell. */
export function Claims({ presentation, claims }: { presentation: Presentation; claims: Claim[] }): JSX.Element | null {
  if (claims.length === 0) return null;
  return (
    <>
      <Idea idea={claims[0].idea} />
      <p class="claims">{claims.map((claim) => claimText(presentation, claim)).join(' ')}</p>
    </>
  );
}
