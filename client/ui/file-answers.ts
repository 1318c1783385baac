import {
  type ColumnRole,
  type Grid,
  type GridRow,
  READ_SETTINGS,
  type ReadSetting,
  type ReadSettings,
} from '../../shared/classroom/reading.ts';

/** The settings that change which cells a row or a column number means. */
const RENUMBERING: readonly ReadSetting[] = ['encoding', 'sheet'];

/** Changes a settled choice. Another sheet has other columns, so the answers that depend on the choice are dropped. */
export function withChoice(answers: ReadSettings, setting: ReadSetting, value: string): ReadSettings {
  const later = READ_SETTINGS.slice(READ_SETTINGS.indexOf(setting));
  const stale = later.filter((each) => each !== 'rows' || RENUMBERING.includes(setting));
  const kept = Object.entries(answers).filter(([key]) => !stale.includes(key as ReadSetting));
  return { ...Object.fromEntries(kept), [setting]: value };
}

function withEntry(list: string | undefined, number: number, value: string): string {
  const others = list?.split(',').filter((entry) => !entry.startsWith(`${number}:`)) ?? [];
  return [...others, `${number}:${value}`].join(',');
}

/** Takes a row in or leaves it out. To take the row of headings in is to say that the table has none. */
export function withRow(answers: ReadSettings, row: GridRow, taken: boolean): ReadSettings {
  if (row.use === 'heading') return withChoice(answers, 'header', 'none');
  return { ...answers, rows: withEntry(answers.rows, row.number, taken ? 'in' : 'out') };
}

export function withColumn(answers: ReadSettings, column: number, role: ColumnRole): ReadSettings {
  return { ...answers, columns: withEntry(answers.columns, column + 1, role) };
}

/** The grid as it will be once the server has read the newest corrections, so that a click shows at once. */
export function corrected(grid: Grid, answers: ReadSettings): Grid {
  const parse = (list = ''): Map<string, string> =>
    new Map(list.split(',').map((entry) => entry.split(':') as [string, string]));
  const [uses, roles] = [parse(answers.rows), parse(answers.columns)];
  return {
    ...grid,
    rows: grid.rows.map((row) => ({ ...row, use: (uses.get(`${row.number}`) as GridRow['use']) ?? row.use })),
    columns: grid.columns.map((column, i) => ({
      ...column,
      role: (roles.get(`${i + 1}`) as ColumnRole) ?? column.role,
    })),
  };
}
