import './file-grid.css';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import {
  COLUMN_ROLES,
  type ColumnRole,
  type FileKind,
  type Grid,
  type GridRow,
} from '../../shared/classroom/reading.ts';
import { fileSource as text } from '../messages/file-source.ts';
import { Button } from './button.tsx';

const PAGE_ROWS = 50;

interface FileGridProps {
  kind: FileKind;
  grid: Grid;
  /** The row that a question or a refusal is about. The grid turns to it. */
  faultyRow: number | undefined;
  onRow(row: GridRow, taken: boolean): void;
  onColumn(column: number, role: ColumnRole): void;
}

/** A file's own cells, with a tick box for each row and a choice of role for each column. */
export function FileGrid({ kind, grid, faultyRow, onRow, onColumn }: FileGridProps): JSX.Element {
  const [search, setSearch] = useState('');
  // The filter keeps the rows that were left out when it was switched on, so that a wrong tick can be taken back.
  const [only, setOnly] = useState<ReadonlySet<number> | null>(null);
  const [wantedPage, setPage] = useState(0);
  const scroller = useRef<HTMLDivElement>(null);

  const leftOut = grid.rows.filter(({ use }) => use === 'out' || use === 'doubtful');
  const sought = search.trim().toLowerCase();
  const rows = grid.rows.filter(
    ({ number, cells }) => (only?.has(number) ?? true) && cells.join(' ').toLowerCase().includes(sought),
  );
  const pages = Math.ceil(rows.length / PAGE_ROWS);
  const page = Math.max(0, Math.min(wantedPage, pages - 1));
  const shown = rows.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS);
  const turnTo = (next: number): void => {
    setPage(next);
    scroller.current?.scrollTo({ top: 0 });
  };

  useEffect(() => {
    const at = rows.findIndex(({ number }) => number === faultyRow);
    if (at >= 0) setPage(Math.floor(at / PAGE_ROWS));
  }, [faultyRow]);
  useEffect(() => {
    const row = scroller.current?.querySelector<HTMLElement>('.faulty');
    if (row) scroller.current?.scrollTo({ top: row.offsetTop - scroller.current.clientHeight / 2 });
  }, [faultyRow, page]);

  return (
    <section class="stack tight file-grid" aria-label={text.grid}>
      <p class="small muted">{text.gridHint}</p>
      {grid.rows.length > 12 && (
        <div class="file-grid-tools">
          <input
            type="search"
            aria-label={text.search}
            placeholder={text.search}
            value={search}
            onInput={(event) => {
              setSearch(event.currentTarget.value);
              turnTo(0);
            }}
          />
          <label>
            <input
              type="checkbox"
              checked={only !== null}
              onChange={() => {
                setOnly(only ? null : new Set(leftOut.map(({ number }) => number)));
                turnTo(0);
              }}
            />
            {text.onlyLeftOut(leftOut.length)}
          </label>
        </div>
      )}
      <div class="table-scroll" ref={scroller}>
        <table>
          <caption class="visually-hidden">{text.grid}</caption>
          <thead>
            <tr>
              <th scope="col">{text.row}</th>
              {grid.columns.map(({ heading, role }, column) => (
                <th key={column} scope="col" class={role === 'skip' ? undefined : 'used'}>
                  <bdi>{heading || text.column(column + 1)}</bdi>
                  <select
                    aria-label={text.roleOf(column + 1, heading)}
                    value={role}
                    onChange={(event) => onColumn(column, event.currentTarget.value as ColumnRole)}
                  >
                    {COLUMN_ROLES[kind].map((each) => (
                      <option key={each} value={each}>
                        {text.roles[each]}
                      </option>
                    ))}
                  </select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <Line key={row.number} row={row} columns={grid.columns} faulty={row.number === faultyRow} onRow={onRow} />
            ))}
          </tbody>
        </table>
      </div>
      {rows.length === 0 && <p class="small muted">{text.noRows}</p>}
      {pages > 1 && (
        <div class="row spread">
          <Button size="small" data-repeatable inactive={page === 0} onClick={() => turnTo(page - 1)}>
            {text.previous}
          </Button>
          <span class="small muted" role="status">
            {text.page(page + 1, pages)}
          </span>
          <Button size="small" data-repeatable inactive={page === pages - 1} onClick={() => turnTo(page + 1)}>
            {text.next}
          </Button>
        </div>
      )}
      {grid.unlisted.rows > 0 && <p class="small muted">{text.unlistedRows(grid.unlisted.rows)}</p>}
      {grid.unlisted.columns > 0 && <p class="small muted">{text.unlistedColumns(grid.unlisted.columns)}</p>}
    </section>
  );
}

interface LineProps extends Pick<FileGridProps, 'onRow'> {
  row: GridRow;
  columns: Grid['columns'];
  faulty: boolean;
}

function Line({ row, columns, faulty, onRow }: LineProps): JSX.Element {
  const remark = row.use === 'heading' ? text.headings : row.why && text.why(row.use === 'doubtful', row.why);
  return (
    <tr class={faulty ? `${row.use} faulty` : row.use}>
      <th scope="row">
        <label>
          <input
            type="checkbox"
            aria-label={text.takeRow(row.number)}
            checked={row.use === 'in'}
            onChange={(event) => onRow(row, event.currentTarget.checked)}
          />
          {row.number}
        </label>
      </th>
      {columns.map(({ role }, column) => (
        <td key={column} class={role === 'skip' ? undefined : 'used'}>
          <bdi>{row.cells[column]}</bdi>
          {column === 0 && remark && <small>{remark}</small>}
        </td>
      ))}
    </tr>
  );
}
