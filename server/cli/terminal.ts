/** Lines up rows under a header. The first `textColumns` are aligned left, and the other columns right. */
export function formatTable(rows: string[][], textColumns = 1): string {
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

/** Rewrites one line of standard error, on a terminal only. An empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}

/** The exit code after Ctrl-C. */
export const INTERRUPTED = 130;

export function note(message: string): void {
  showProgress('');
  process.stderr.write(`${message}\n`);
}

export function progressBar(done: number, total: number, doing: string): string {
  const filled = Math.floor((24 * done) / total);
  return `${'█'.repeat(filled).padEnd(24, '░')} ${Math.floor((100 * done) / total)}%  ${doing}`;
}
