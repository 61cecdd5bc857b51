// Run by the build: saves the code that V8 compiles for the command lines given, each as a JSON array.
import fs from 'node:fs';
import { cacheFile, type Flavour, loadedParts, loadProgram, rootFor } from './load.js';

function saveCaches(flavour: Flavour): void {
  for (const [name, { script }] of loadedParts) fs.writeFileSync(cacheFile(name, flavour), script.createCachedData());
}

function warmUpInverter(): Promise<void> {
  const query = {
    kind: 'invert',
    fn: 'version',
    result: '"1.20"',
    fixed: {},
    free: false,
    strategy: 'breadth-first',
  } as const;
  const task = { file: `${__dirname}/../examples/Codecs.hs`, query, thread: 0, threads: 1, memory: 1024 };
  return loadProgram('inverter', 'plain').perform(task, (report) => {
    if (report.kind === 'error') throw new Error(report.reason);
  });
}

async function warmUp(commandLines: readonly string[]): Promise<void> {
  const program = loadProgram('program', 'plain');
  for (const args of commandLines.map((line): string[] => JSON.parse(line))) {
    // Workers run the whole program, whatever the command.
    for (const root of new Set([program, loadProgram(rootFor(args), 'plain')]))
      process.exitCode ||= await root.runCommand(args);
  }
  await warmUpInverter();
  saveCaches('plain');
  program.tuneCompiler();
  saveCaches('tuned');
}

void warmUp(process.argv.slice(2));
