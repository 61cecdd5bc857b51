import path from 'node:path';

const ESCAPES = { t: '\t', r: '\r', n: '\n', '\\': '\\' };
/** A made-up name, which no parser knows. */
const ANONYMOUS = /^_*anon\w*[0-9a-f]{10}$/i;

function nameOf(field) {
  const bytes = field.replace(
    /\\(x[0-9a-fA-F]{2}|[trn\\])/g,
    (_, code) => ESCAPES[code] ?? String.fromCharCode(Number.parseInt(code.slice(1), 16)),
  );
  // An operator may stand in parentheses.
  return Buffer.from(bytes, 'latin1')
    .toString()
    .replace(/^\((.+)\)$/, '$1');
}

/** Reads a tags file whose addresses are line numbers. It shares no code with the program that it judges. */
export function tagsByFile(contents) {
  const byFile = new Map();
  for (const line of contents.toString('latin1').split('\n')) {
    const [field, file, address] = line.split('\t');
    if (address === undefined || field.startsWith('!_') || ANONYMOUS.test(field)) continue;
    const key = path.normalize(Buffer.from(file, 'latin1').toString());
    if (!byFile.has(key)) byFile.set(key, []);
    byFile.get(key).push({ name: nameOf(field), line: Number.parseInt(address, 10) });
  }
  return byFile;
}

const percentRight = (faults, all) => (all === 0 ? 0 : (100 * (all - faults)) / all);

/**
 * Recall is the share of definitions that have a tag on the right line. Precision is the share of tags whose name the
 * file binds. Only the files that the oracle parsed count.
 */
export function score(truth, byFile) {
  const [missed, wrong] = [[], []];
  let [definitions, tagCount] = [0, 0];
  for (const { path: file, defs, optional, spelling = (name) => name } of truth) {
    const tags = byFile.get(file) ?? [];
    const places = new Set(tags.map(({ name, line }) => `${spelling(name)}\t${line}`));
    const bound = new Set([...defs.map(({ name }) => name), ...optional].map((name) => spelling(name)));
    for (const { name, kind, lines } of defs) {
      if (!lines.some((line) => places.has(`${spelling(name)}\t${line}`)))
        missed.push(`${file}:${lines[0]} ${kind} ${name}`);
    }
    for (const { name, line } of tags) if (!bound.has(spelling(name))) wrong.push(`${file}:${line} ${name}`);
    definitions += defs.length;
    tagCount += tags.length;
  }
  return {
    definitions,
    missed,
    wrong,
    recall: percentRight(missed.length, definitions),
    precision: percentRight(wrong.length, tagCount),
  };
}
