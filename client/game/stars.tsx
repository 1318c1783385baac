import './game.css';
import type { JSX } from 'preact';
import { home } from '../messages/home.ts';

export function Stars({ count }: { count: number }): JSX.Element {
  return (
    <span class="stars" role="img" aria-label={home.stars(count)}>
      {[0, 1, 2].map((star) => (
        <i key={star} class={star < count ? 'earned' : undefined} style={{ '--order': star }} />
      ))}
    </span>
  );
}
