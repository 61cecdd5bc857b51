export { awk } from './awk.js';
export { dosBatch } from './dosbatch.js';
export { powerShell } from './powershell/index.js';
export { sh } from './sh/index.js';
