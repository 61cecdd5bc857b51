// Run by the build: saves the code that V8 compiles for the command lines given, each as a JSON array.
import fs from 'node:fs';
import { cacheFile, loadedParts, loadProgram } from './load.js';

async function warmUp(commandLines: readonly string[]): Promise<void> {
  const program = loadProgram('plain');
  for (const line of commandLines) process.exitCode ||= await program.runCommand(JSON.parse(line));
  for (const [name, { script }] of loadedParts) fs.writeFileSync(cacheFile(name, 'plain'), script.createCachedData());
  program.tuneCompiler();
  fs.writeFileSync(cacheFile('program', 'tuned'), loadedParts.get('program')?.script.createCachedData() ?? '');
}

void warmUp(process.argv.slice(2));
