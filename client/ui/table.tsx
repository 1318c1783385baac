import type { ComponentChildren, JSX } from 'preact';

export interface Column<Row> {
  heading: string;
  cell(row: Row, index: number): ComponentChildren;
  numeric?: boolean;
}

export interface TableProps<Row> {
  /** Names the table for a screen reader. It is not shown. */
  caption: string;
  /** The first column heads its row. */
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** On a phone, the first column gets a line of its own above the figures. */
  stacked?: boolean;
  marked?(row: Row): boolean;
  rowKey?(row: Row): string | number;
}

export function Table<Row>({ caption, columns, rows, stacked, marked, rowKey }: TableProps<Row>): JSX.Element {
  const align = (column: Column<Row>): string | undefined => (column.numeric ? 'numeric' : undefined);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table scrolls, and the keyboard must reach it.
    <div class="table-scroll" tabIndex={0}>
      <table class={stacked && columns.length > 3 ? 'stacked' : undefined}>
        <caption class="visually-hidden">{caption}</caption>
        <thead>
          <tr>
            {columns.map((column, i) => (
              <th key={i} scope="col" class={align(column)}>
                {column.heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={rowKey?.(row) ?? index} class={marked?.(row) ? 'marked' : undefined}>
              {columns.map((column, i) => {
                const Cell = i === 0 ? 'th' : 'td';
                return (
                  <Cell key={i} scope={i === 0 ? 'row' : undefined} class={align(column)} data-heading={column.heading}>
                    {column.cell(row, index)}
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
