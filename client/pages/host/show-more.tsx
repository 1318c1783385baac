import type { JSX } from 'preact';
import { host as t } from '../../messages/host.ts';
import { Button } from '../../ui/button.tsx';

/** Lists grow by this many rows, so that a console of thousands of seats stays quick on a phone. */
export const PAGE = 50;

export function ShowMore(props: { limit: number; total: number; onChange(limit: number): void }): JSX.Element | null {
  const { limit, total, onChange } = props;
  if (total <= limit) return null;
  return (
    <div class="row spread">
      <p class="small muted">{t.showing(limit, total)}</p>
      <Button size="small" onClick={() => onChange(limit + PAGE)}>
        {t.showMore}
      </Button>
    </div>
  );
}
