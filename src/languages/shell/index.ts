export { awk } from './awk.js';
export { dosBatch } from './dosbatch.js';
export { powerShell } from './powershell/index.js';
export { bats, sh, zsh } from './sh/index.js';
