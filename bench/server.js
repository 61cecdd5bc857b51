import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { LspClient } from '../test/support/lsp-client.js';
import { env, median, TAGSMITH } from './measure.js';
import { filesBySize } from './tagging.js';

const FILES = 40;
const REQUESTS_PER_FILE = 10;

function residentMegabytes(pid) {
  const own = Number(/VmRSS:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;
  const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
  return children.reduce((sum, child) => sum + residentMegabytes(child), own);
}

/** Asks for the definitions of words spread evenly over files of every size. */
export async function server(cwd) {
  const client = new LspClient([...TAGSMITH, 'lsp'], { env });
  await client.initialize(cwd);
  await client.indexed;
  const files = filesBySize(cwd);
  const times = [];
  for (let i = 0; i < FILES; i++) {
    const file = path.join(cwd, files[Math.floor(((i + 0.5) * files.length) / FILES)]);
    const textDocument = {
      uri: pathToFileURL(file).href,
      text: fs.readFileSync(file, 'utf8'),
      version: 1,
      languageId: '',
    };
    client.notify('textDocument/didOpen', { textDocument });
    const words = textDocument.text
      .split('\n')
      .flatMap((text, line) =>
        Array.from(text.matchAll(/\b[A-Za-z_]\w{2,}/g), ({ index }) => ({ line, character: index })),
      );
    for (let j = 0; j < REQUESTS_PER_FILE && words.length > 0; j++) {
      const position = words[Math.floor(((j + 0.5) * words.length) / REQUESTS_PER_FILE)];
      const start = performance.now();
      await client.request('textDocument/definition', { textDocument: { uri: textDocument.uri }, position });
      times.push(performance.now() - start);
    }
    client.notify('textDocument/didClose', { textDocument: { uri: textDocument.uri } });
  }
  const memory =
    process.platform === 'linux' ? `; ${residentMegabytes(client.child.pid).toFixed(0)} MB with the watcher` : '';
  const slow = times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)];
  console.log(
    `\n${times.length} definition requests: median ${median(times).toFixed(1)} ms, 95th percentile ${slow.toFixed(1)} ms${memory}`,
  );
  await client.close();
}
