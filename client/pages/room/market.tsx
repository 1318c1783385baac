import type { JSX } from 'preact';
import type { Scenario } from '../../../shared/model/scenario.ts';
import type { Table } from '../../../shared/protocol/views.ts';
import type { Mark } from '../../board/card.tsx';
import { present } from '../../board/presentation.ts';
import { nameOf } from '../../messages/content.ts';
import { room as t } from '../../messages/room.ts';
import { Icon } from '../../ui/icon.tsx';

export function isOwnTurn({ firms, toMove }: Table): boolean {
  return toMove !== null && firms[toMove].you;
}

export function takenOf({ firms, turns }: Table): Map<number, string> {
  const hires = turns.filter(({ firm, kind }) => kind === 'hire' && !firms[firm].you);
  return new Map(hires.map(({ firm, candidate }) => [candidate, nameOf(firms[firm])]));
}

/** How often each rival has tested each candidate. */
export function interestOf({ firms, turns }: Table): Mark[] {
  return firms.flatMap((player, index) => {
    const counts = new Map<number, number>();
    for (const { firm, kind, candidate } of turns) {
      if (firm === index && kind === 'test' && !player.you) counts.set(candidate, (counts.get(candidate) ?? 0) + 1);
    }
    return [...counts].map(([candidate, count]): Mark => {
      return { candidate, text: `${nameOf(player)} ×${count}`, tone: count > 1 ? 'warning' : undefined };
    });
  });
}

/** The firms in turn order, and what each has done since this seat last moved. */
export function Firms({ table, scenario }: { table: Table; scenario: Scenario }): JSX.Element {
  const { firms, turns, toMove } = table;
  const { candidates } = present(scenario);
  const since = Math.max(turns.findLastIndex(({ firm }) => firms[firm].you) + 1, turns.length - firms.length);
  return (
    <>
      <ol class="firms plain-list" aria-label={t.firms}>
        {firms.map((firm, i) => {
          const last = turns.findLast((turn) => turn.firm === i);
          const hires = turns.filter((turn) => turn.firm === i && turn.kind === 'hire').length;
          return (
            <li
              key={i}
              class={hires === scenario.hires ? 'firm done' : 'firm'}
              aria-current={i === toMove || undefined}
            >
              <bdi class="firm-name">{nameOf(firm)}</bdi>
              {firm.offline && <span class="badge warning">{t.firmOffline}</span>}
              <span class="firm-move chip" key={turns.indexOf(last ?? turns[0])}>
                {last && <Icon name={last.kind === 'hire' ? 'lock' : 'search'} />}{' '}
                {last ? candidates[last.candidate].name : '–'}
              </span>
            </li>
          );
        })}
      </ol>
      <div class="visually-hidden" role="log">
        {turns.slice(since).map(({ firm, kind, candidate }, i) => (
          <p key={since + i}>{(kind === 'hire' ? t.took : t.asked)(nameOf(firms[firm]), candidates[candidate].name)}</p>
        ))}
      </div>
    </>
  );
}
