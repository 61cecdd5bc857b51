import type { Options } from './options.js';

export type Row = readonly string[];

/** Aligned for people, or with tabs for `--machinable`. */
export function renderTable(options: Options, header: Row, rows: readonly Row[]): string {
  const all = options.listHeader ? [[`#${header[0]}`, ...header.slice(1)], ...rows] : rows;
  if (options.machinable) return all.map((row) => `${row.join('\t')}\n`).join('');
  // As in ctags, the header and its mark take their room even where they are left out.
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column].length)));
  widths[0]++;
  const pad = (cell: string, column: number): string =>
    column + 1 < header.length ? cell.padEnd(widths[column]) : cell;
  return all.map((row) => `${row.map(pad).join(' ')}\n`).join('');
}

/** Sorts by the given columns in turn; by all if none is given. */
export function sortRows(rows: readonly Row[], ...columns: number[]): Row[] {
  const key = (row: Row): string => (columns.length > 0 ? columns.map((column) => row[column]) : row).join('\0');
  return rows.toSorted((a, b) => (key(a) < key(b) ? -1 : Number(key(a) > key(b))));
}
