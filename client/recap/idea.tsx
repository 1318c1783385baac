import type { JSX } from 'preact';
import type { IdeaId } from '../../shared/solve/review/ideas.ts';
import { ideas } from '../messages/ideas.ts';
import { Icon } from '../ui/icon.tsx';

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
