import { type ByteString, trim } from '../../tags/byte-string.js';

/** A top-level section of a package description, with the fields of all its conditional branches. */
export interface Stanza {
  /** Such as `library`, `executable demo` or `common shared`, in lower case but for the name. */
  readonly title: ByteString;
  readonly fields: Map<string, ByteString[]>;
}

const wordsOf = (text: ByteString): ByteString[] =>
  (text.match(/"[^"]*"|[^ \t,{}]+/g) ?? []).map((word) => word.replace(/^"(.*)"$/, '$1'));

function readStanzas(lines: readonly ByteString[]): Stanza[] {
  const stanzas: Stanza[] = [];
  let current: Stanza | undefined;
  let open: { values: ByteString[]; indent: number } | undefined;
  for (const saved of lines) {
    // Cabal takes no-break spaces as indentation.
    const line = saved.replace(/^(?:[ \t]|\xc2\xa0)+/, (margin) => margin.replaceAll('\xc2\xa0', ' '));
    const text = trim(line);
    if (text === '' || text.startsWith('--')) continue;
    const indent = line.indexOf(text);
    if (open && indent > open.indent) {
      open.values.push(...wordsOf(text));
      continue;
    }
    const [, name, value] = /^([\w-]+)[ \t]*:(.*)$/.exec(text) ?? [];
    open = undefined;
    if (name !== undefined) {
      const values = (indent > 0 && current?.fields.get(name.toLowerCase())) || [];
      values.push(...wordsOf(value));
      if (indent > 0) current?.fields.set(name.toLowerCase(), values);
      open = { values, indent };
    } else if (indent === 0 && /^[A-Za-z]/.test(text)) {
      const [kind, ...rest] = wordsOf(text.replace(/--.*/, ''));
      current = { title: [kind.toLowerCase(), ...rest].join(' '), fields: new Map() };
      stanzas.push(current);
    }
  }
  return stanzas;
}

/** The sections of a `.cabal` file, each with the fields of the common stanzas that it imports. */
export function parseCabal(lines: readonly ByteString[]): Stanza[] {
  const stanzas = readStanzas(lines);
  // A common stanza stands before its users, so it is complete when they come.
  for (const [index, { fields }] of stanzas.entries()) {
    for (const name of fields.get('import') ?? []) {
      const common = stanzas.slice(0, index).find(({ title }) => title === `common ${name}`);
      for (const [key, values] of common?.fields ?? []) {
        if (key !== 'import') fields.set(key, [...new Set([...values, ...(fields.get(key) ?? [])])]);
      }
    }
  }
  return stanzas;
}

export function sourceFoldersOf({ fields }: Stanza): ByteString[] {
  return fields.get('hs-source-dirs') ?? fields.get('hs-source-dir') ?? ['.'];
}
