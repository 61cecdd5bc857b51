import { fileURLToPath } from 'node:url';
import { path } from './paths.js';

/** A file that the build put beside the running bundle. */
export function besideProgram(name: string): string {
  return path.join(path.dirname(fileURLToPath(import.meta.url)), name);
}
