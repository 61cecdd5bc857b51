// Run by the build: saves the code that V8 compiles for the command lines given, each as a JSON array.
import fs from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import vm from 'node:vm';
import { cacheFile, loadedParts, loadProgram, rootFor } from './load.js';

function warmUpInverter(): Promise<void> {
  const query = {
    kind: 'invert',
    fn: 'version',
    result: '"1.20"',
    fixed: {},
    free: false,
    strategy: 'breadth-first',
  } as const;
  const task = { file: `${__dirname}/../examples/Codecs.hs`, query, thread: 0, mailbox: undefined, memory: 1024 };
  return loadProgram('inverter').perform(task, (report) => {
    if (report.kind === 'error') throw new Error(report.reason);
  });
}

/** A language is small, so all its functions are compiled, and no sample is needed to tell which are used. */
function saveLanguages(): void {
  for (const file of fs.readdirSync(__dirname).filter((name) => /^language-.*\.cjs$/.test(name))) {
    setFlagsFromString('--no-lazy');
    const script = new vm.Script(fs.readFileSync(`${__dirname}/${file}`, 'latin1'));
    // Saved code is accepted only under the flags that it was saved with.
    setFlagsFromString('--lazy');
    fs.writeFileSync(cacheFile(file.slice(0, -'.cjs'.length)), script.createCachedData());
  }
}

async function warmUp(commandLines: readonly string[]): Promise<void> {
  for (const args of commandLines.map((line): string[] => JSON.parse(line))) {
    process.exitCode ||= await loadProgram(rootFor(args)).runCommand(args);
  }
  await warmUpInverter();
  for (const [name, { script }] of loadedParts) fs.writeFileSync(cacheFile(name), script.createCachedData());
  saveLanguages();
}

void warmUp(process.argv.slice(2));
