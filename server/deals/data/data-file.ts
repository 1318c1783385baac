/** Mined data is kept in modules, so that it is built and shipped with the code and needs no file reading. */
export interface DataFile {
  format: 1;
  lines: string;
}

export function linesOf({ lines }: DataFile): string[] {
  return lines.trim().split('\n');
}
