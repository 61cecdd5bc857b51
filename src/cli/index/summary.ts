import type { RefreshReport } from '../../engine/incremental/refresh.js';
import type { SkipReason } from '../../engine/report.js';
import type { ByteString } from '../../tags/byte-string.js';
import { plural } from '../terminal.js';

/** Exclusions are left out: they are the user's own wish, or the folders of version control. */
const SKIP_LABELS: Readonly<Partial<Record<SkipReason, string>>> = {
  ignored: 'ignored',
  binary: 'binary',
  minified: 'minified',
  generated: 'generated',
  'unknown language': 'not source',
  link: 'linked',
  special: 'special',
  unreadable: 'unreadable',
  failed: 'failed',
};

/** The line with which a run ends. */
export function summarize(report: RefreshReport, output: ByteString | undefined, seconds: number): ByteString {
  const skipped = Object.entries(SKIP_LABELS).flatMap(([reason, label]) => {
    const count = report.notes.filter((note) => note.skipped === reason).length;
    return count > 0 ? `${count} ${label}` : [];
  });
  const done = `${plural(report.files, 'file')}, ${plural(report.tags, 'tag')} in ${seconds.toFixed(2)} s`;
  const partly = report.scanned < report.files ? ` (${report.scanned} scanned)` : '';
  const outcome = report.isWritten ? `, written to ${output}${partly}` : `, ${output} is up to date`;
  return `${done}${output ? outcome : ''}${skipped.length > 0 ? `; skipped ${skipped.join(', ')}` : ''}`;
}
