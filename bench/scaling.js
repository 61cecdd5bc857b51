import fs from 'node:fs';
import path from 'node:path';
import { measure, race, report, scratch, TAGSMITH } from './measure.js';

const FUNCTIONS_PER_FILE = 40;

const definition = (n) =>
  `/* Clamps its argument. */\nstatic int clamp_${n.toString(36)}(int value)\n{\n\treturn value > ${n} ? ${n} : value;\n}\n\n`;

function project(files, functions) {
  const cwd = path.join(scratch, `${files}x${functions}`);
  for (let file = 0; file < files; file++) {
    const folder = path.join(cwd, `part${file % 100}`);
    const text = Array.from({ length: functions }, (_, i) => definition(file * functions + i)).join('');
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, `unit${file}.c`), text);
  }
  return {
    name: `${files} x ${functions} functions`,
    run: () => measure([...TAGSMITH, 'ctags', '--options=NONE', '-R', '-f', `${cwd}.tags`], { cwd }),
  };
}

/** Ten times the input, as more files and as one larger file. */
export function scaling(runs) {
  report('More files', race([project(10_000, FUNCTIONS_PER_FILE), project(100_000, FUNCTIONS_PER_FILE)], runs));
  report('A larger file', race([project(1, 200_000), project(1, 2_000_000)], runs));
}
