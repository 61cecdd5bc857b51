// Run by the build: saves the code that V8 compiles for the command lines given, each as a JSON array.
import fs from 'node:fs';
import { CODE_CACHE, loadProgram } from './load.js';

async function warmUp(commandLines: readonly string[]): Promise<void> {
  const { program, script } = loadProgram();
  for (const line of commandLines) process.exitCode ||= await program.runCommand(JSON.parse(line));
  fs.writeFileSync(CODE_CACHE, script.createCachedData());
}

void warmUp(process.argv.slice(2));
