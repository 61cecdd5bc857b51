// Loads tree-sitter and its grammars on first use.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { Parser, Tree } from '@vscode/tree-sitter-wasm';
import { lazyModule } from '../system/lazy.js';

const PACKAGE = '@vscode/tree-sitter-wasm';
/** Recovery from errors can take very long on text that is not code. */
const LONGEST_PARSE_MS = 2000;

const treeSitter = lazyModule<typeof import('@vscode/tree-sitter-wasm')>(PACKAGE);
const parsers = new Map<string, Parser>();
const loading = new Map<string, Promise<void>>();
let started: Promise<void> | undefined;

async function load(grammar: string): Promise<void> {
  const { Language, Parser } = treeSitter();
  started ??= Parser.init();
  await started;
  const file = createRequire(import.meta.url).resolve(`${PACKAGE}/wasm/tree-sitter-${grammar}.wasm`);
  parsers.set(grammar, new Parser().setLanguage(await Language.load(fs.readFileSync(file))));
}

/** Where one cannot be loaded, as without WebAssembly, its files do not parse and their names are guessed. */
export async function loadGrammars(grammars: readonly string[]): Promise<void> {
  if (typeof WebAssembly === 'undefined') return;
  for (const grammar of grammars) {
    if (!loading.has(grammar))
      loading.set(
        grammar,
        load(grammar).catch(() => {}),
      );
    await loading.get(grammar);
  }
}

/** The caller must delete the tree. */
export function parse(grammar: string, text: string): Tree | undefined {
  const parser = parsers.get(grammar);
  const deadline = Date.now() + LONGEST_PARSE_MS;
  const tree = parser?.parse(text, null, { progressCallback: () => Date.now() > deadline });
  if (!tree) parser?.reset();
  return tree ?? undefined;
}
