// Run by the build: saves the code that V8 compiles for the command lines given, each as a JSON array.
import fs from 'node:fs';
import { cacheFile, type Flavour, loadedParts, loadProgram } from './load.js';

function saveCaches(flavour: Flavour): void {
  for (const [name, { script }] of loadedParts) fs.writeFileSync(cacheFile(name, flavour), script.createCachedData());
}

async function warmUp(commandLines: readonly string[]): Promise<void> {
  const program = loadProgram('plain');
  for (const line of commandLines) process.exitCode ||= await program.runCommand(JSON.parse(line));
  saveCaches('plain');
  program.tuneCompiler();
  saveCaches('tuned');
}

void warmUp(process.argv.slice(2));
