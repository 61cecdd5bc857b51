import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { bundleCommonJs, dist } from './bundle.js';

/** Runs the common commands, and saves the code that V8 compiles for them. */
export async function warmUp() {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tagsmith-build-'));
  const script = path.join(dist, 'warm-up.cjs');
  const [sample, tags] = [path.join(scratch, 'sample.c'), path.join(scratch, 'tags')];
  const shared = ['--quiet', '--options=NONE', '-o', tags];
  const commandLines = [
    ['ctags', ...shared, '-R', scratch],
    ['ctags', ...shared, '--extras=+F', '--sort=no', '--language-force=c', '--c-kinds=f', sample],
    ['index', ...shared, scratch],
    ['update', sample],
    ['readtags', '-t', tags, '-ne', 'f'],
    ['find', '-t', tags, 'f'],
  ];
  try {
    fs.writeFileSync(sample, 'int f(void) { return 0; }\n');
    fs.writeFileSync(script, await bundleCommonJs('src/start/warm-up.ts'));
    const env = { ...process.env, XDG_CACHE_HOME: path.join(scratch, 'cache') };
    execFileSync(process.execPath, [script, ...commandLines.map((line) => JSON.stringify(line))], { env });
  } finally {
    fs.rmSync(scratch, { recursive: true });
    fs.rmSync(script, { force: true });
  }
}
