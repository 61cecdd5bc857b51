// Writes the manual pages, from the commands' flag tables.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { COMMON, dist, root } from './bundle.js';

const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

/** roff would set these as typographic marks, which can be neither searched for nor pasted. */
const GLYPHS = { '\\': '\\e', '-': '\\-', "'": '\\(aq', '`': '\\(ga', '"': '\\(dq', '~': '\\(ti', '^': '\\(ha' };
const escaped = (text) => text.replace(/[\\\-'`"~^]/g, (mark) => GLYPHS[mark]);
const bold = (text) => `\\fB${escaped(text)}\\fR`;

/** A long list of choices may be broken behind a bar. */
const spelling = (text) =>
  text.replace(/^([^ =[]*)(.*)/, (_, name, value) => bold(name) + escaped(value).replaceAll('|', '|\\:'));

/** Short lines, of which none can be taken for a request. */
const prose = (text) =>
  escaped(text)
    .replace(/(.{1,76}|\S+)(?: +|$)/g, '$1\n')
    .trimEnd()
    .replace(/^\./gm, '\\&.');

async function loadTables(plugins) {
  const contents = `export { COMMANDS } from './src/cli/commands.ts';
    export { SHELL_HELP, spellingsOf } from './src/cli/help.ts';`;
  const outfile = path.join(dist, 'tables.mjs');
  await build({ ...COMMON, stdin: { contents, resolveDir: root }, format: 'esm', outfile, plugins });
  try {
    return await import(pathToFileURL(outfile));
  } finally {
    fs.rmSync(outfile);
  }
}

function page(name, summary, synopses, body) {
  const { SOURCE_DATE_EPOCH } = process.env;
  const date = new Date(SOURCE_DATE_EPOCH ? SOURCE_DATE_EPOCH * 1000 : Date.now()).toISOString().slice(0, 10);
  const lines = [
    `.TH ${escaped(name.toUpperCase())} 1 ${date} "Tagsmith ${manifest.version}" "Tagsmith Manual"`,
    '.nh',
    '.ad l',
    '.SH NAME',
    prose(`${name} - ${summary}`),
    '.SH SYNOPSIS',
    synopses.map(([words, usage]) => `${bold(words)}\n${prose(usage)}`).join('\n.br\n'),
    ...body,
  ];
  return `${lines.join('\n')}\n`;
}

export async function writeManual(plugins) {
  const { COMMANDS, SHELL_HELP, spellingsOf } = await loadTables(plugins);
  const options = (sections) => [
    '.SH OPTIONS',
    ...sections.flatMap(({ title, flags }) => [
      ...(title === 'Options' ? [] : [`.SS ${escaped(title)}`]),
      ...flags.flatMap((flag) => ['.TP', spellingsOf(flag).map(spelling).join(', '), prose(flag.help)]),
    ]),
  ];
  const folder = path.join(root, manifest.directories.man);
  const write = (name, ...parts) => fs.writeFileSync(path.join(folder, `${name}.1`), page(name, ...parts));
  fs.mkdirSync(folder, { recursive: true });
  for (const { name, summary, module } of COMMANDS) {
    const body = [...options(module.help), '.SH SEE ALSO', `${bold('tagsmith')}(1)`];
    write(`tagsmith-${name}`, summary, [[`tagsmith ${name}`, module.usage]], body);
  }
  const [standard] = COMMANDS;
  const synopses = [
    ['tagsmith', standard.module.usage],
    ['tagsmith', 'COMMAND [ARGUMENT]...'],
    ['tagsmith help', '[COMMAND]'],
  ];
  write('tagsmith', manifest.description, synopses, [
    '.SH DESCRIPTION',
    prose(`Without a command, tagsmith runs ${standard.name}, whose options are below.`),
    prose('Each command has a page of its own, which tagsmith --man COMMAND shows.'),
    '.SH COMMANDS',
    ...COMMANDS.flatMap(({ name, summary }) => ['.TP', bold(name), prose(`${summary}.`)]),
    ...options([...standard.module.help, SHELL_HELP]),
    '.SH SEE ALSO',
    COMMANDS.map(({ name }) => `${bold(`tagsmith-${name}`)}(1)`).join(',\n'),
    '.PP',
    prose("The package's docs folder has the guides."),
  ]);
}
