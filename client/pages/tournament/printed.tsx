import type { JSX } from 'preact';
import { tournament as text } from '../../messages/tournament.ts';
import { PRINTED_LINES } from './worker-messages.ts';

export function Printed({ lines }: { lines: readonly string[] }): JSX.Element | null {
  if (lines.length === 0) return null;
  return (
    <div class="stack tight">
      <p class="eyebrow">{text.printed}</p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and the keyboard must reach it. */}
      <pre class="bot-printed" tabIndex={0}>
        {lines.slice(0, PRINTED_LINES).join('\n')}
      </pre>
      {lines.length >= PRINTED_LINES && <p class="small muted">{text.printedHint(PRINTED_LINES)}</p>}
    </div>
  );
}
