// Run by the build: saves the code that V8 compiles for the command lines given, each as a JSON array.
import fs from 'node:fs';
import { cacheFile, type Flavour, loadedParts, loadProgram, rootFor } from './load.js';

function saveCaches(flavour: Flavour): void {
  for (const [name, { script }] of loadedParts) fs.writeFileSync(cacheFile(name, flavour), script.createCachedData());
}

async function warmUp(commandLines: readonly string[]): Promise<void> {
  const program = loadProgram('program', 'plain');
  for (const args of commandLines.map((line): string[] => JSON.parse(line))) {
    // Workers run the whole program, whatever the command.
    for (const root of new Set([program, loadProgram(rootFor(args), 'plain')]))
      process.exitCode ||= await root.runCommand(args);
  }
  saveCaches('plain');
  program.tuneCompiler();
  saveCaches('tuned');
}

void warmUp(process.argv.slice(2));
