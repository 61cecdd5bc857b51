import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LspClient } from '../support/lsp-client.js';
import { EXECUTABLE, execute, project, read, testWith } from '../support/run.js';

const FILES = {
  'src/main.c': 'int main(int count) {\n  /* 😀 */ return twice(count);\n}\n',
  'src/util.c':
    '/**\n * Doubles a number.\n */\n/* é😀 */ int pad;\n// Doubles.\n// Quickly.\nint twice(int a,\n          int b) {\n  return a;\n}\n',
  'far/away/other.c': 'int twice(void) { return 2; }\nint count;\n',
  'src/tool.py': 'class Tool:\n    def twice(self):\n        """Says it again."""\n\n    size = 1\n',
  'A.hs': 'module A where\n-- | Puts it in.\ninsert ::\n  Int\ninsert = 1\n',
  'B.hs': 'module B where\ninsert = 2\n',
  'Main.hs': 'import qualified A as M\nimport B\nmain = M.insert insert\n',
};

async function start({
  withRoot = true,
  files = FILES,
  folder = project(files),
  capabilities,
  flags = [],
  choice,
} = {}) {
  const client = new LspClient([process.execPath, EXECUTABLE, 'lsp', '--stdio', ...flags], { cwd: folder });
  onTestFinished(() => client.child.kill());
  await client.initialize(withRoot ? folder : null, capabilities, choice);
  const uriOf = (name) => pathToFileURL(path.join(folder, name)).href;
  const brief = ({ uri, range: { start, end } }) =>
    `${uri.slice(uriOf('').length + 1)} ${start.line}:${start.character}-${end.character}`;
  const ask = (method, name, line, character, more) =>
    client.request(`textDocument/${method}`, {
      textDocument: { uri: uriOf(name) },
      position: { line, character },
      ...more,
    });
  return {
    folder,
    client,
    ask,
    uriOf,
    brief,
    definitions: async (...place) => (await ask('definition', ...place)).map(brief),
    open: (name, text = files[name]) =>
      client.notify('textDocument/didOpen', { textDocument: { uri: uriOf(name), text, version: 1, languageId: '' } }),
  };
}

test('names a Haskell module that is not indexed, and follows edits to the imports', async () => {
  const main = (module) => `import qualified ${module} as T\ninsert = T.insert\n`;
  const { client, definitions, open } = await start({ files: { 'B.hs': FILES['B.hs'], 'Main.hs': main('Data.Text') } });
  expect(await definitions('Main.hs', 1, 11)).toEqual([]);
  expect(client.messages).toEqual([expect.stringContaining('"T.insert" is from Data.Text, which is not indexed')]);
  open('Main.hs', main('B'));
  expect(await definitions('Main.hs', 1, 11)).toEqual(['B.hs 1:0-6']);
});

test('answers every request, and writes nothing into the project', async () => {
  const { folder, client, ask, brief, definitions, open } = await start();
  open('src/main.c');
  await client.indexed;
  expect(client.progress.at(0)).toBe('begin');

  expect(await definitions('src/main.c', 1, 20)).toEqual(['src/util.c 6:4-9', 'far/away/other.c 0:4-9']);
  expect(await definitions('src/main.c', 1, 26)).toEqual(['src/main.c 0:13-18']);
  expect(await definitions('src/util.c', 3, 15)).toEqual(['src/util.c 3:14-17']);
  expect(await definitions('Main.hs', 2, 10)).toEqual(['A.hs 4:0-6']);
  expect(await definitions('Main.hs', 2, 18)).toEqual(['B.hs 1:0-6']);

  const hover = async (...place) => (await ask('hover', ...place)).contents.value;
  expect(await hover('src/main.c', 1, 20)).toBe('```c\nint twice(int a,\n          int b)\n```\n\nDoubles.\nQuickly.');
  expect(await hover('src/util.c', 3, 15)).toContain('\n\nDoubles a number.');
  expect(await hover('Main.hs', 2, 10)).toBe('```haskell\ninsert ::\n  Int\n```\n\nPuts it in.');
  expect(await hover('src/tool.py', 1, 9)).toBe('```python\ndef twice(self):\n```\n\nSays it again.');

  expect(await ask('documentSymbol', 'src/tool.py')).toMatchObject([
    {
      name: 'Tool',
      kind: 5,
      range: { end: { line: 4 } },
      children: [{ name: 'twice', kind: 6, detail: '(self)' }, { name: 'size' }],
    },
  ]);
  expect((await client.request('workspace/symbol', { query: 'nsrt' })).map(({ location }) => brief(location))).toEqual([
    'A.hs 4:0-6',
    'B.hs 1:0-6',
  ]);
  expect((await ask('completion', 'src/main.c', 1, 20)).items).toMatchObject([{ label: 'twice', kind: 3 }]);

  const references = async (includeDeclaration) =>
    (await ask('references', 'src/main.c', 1, 20, { context: { includeDeclaration } })).map(brief);
  expect(await references(false)).toEqual(['src/main.c 1:18-23']);
  expect(await references(true)).toEqual(['src/main.c 1:18-23', 'src/util.c 6:4-9']);

  expect(await client.close()).toBe(0);
  expect(fs.readdirSync(folder).sort()).toEqual(['A.hs', 'B.hs', 'Main.hs', 'far', 'src']);
});

test('jumps to a function in a Lua table, and outlines it once', async () => {
  const { client, ask, definitions, open } = await start();
  await client.indexed;
  open('shop.lua', 'function M.greet() end\nM.greet()\n');
  expect(await definitions('shop.lua', 1, 4)).toEqual(['shop.lua 0:11-16']);
  expect(await ask('documentSymbol', 'shop.lua')).toMatchObject([{ name: 'M.greet' }]);
});

test('sees unsaved text, and later what changes on disk', async () => {
  const { folder, client, uriOf, definitions, open } = await start();
  await client.indexed;
  open('src/util.c');
  client.notify('textDocument/didChange', {
    textDocument: { uri: uriOf('src/util.c'), version: 2 },
    contentChanges: [{ text: '\r\nint twice() {}\r\n' }],
  });
  expect((await definitions('src/main.c', 1, 20))[0]).toBe('src/util.c 1:4-9');
  client.notify('textDocument/didClose', { textDocument: { uri: uriOf('src/util.c') } });
  expect((await definitions('src/main.c', 1, 20))[0]).toBe('src/util.c 6:4-9');
  fs.renameSync(path.join(folder, 'src/util.c'), path.join(folder, 'src/moved.c'));
  await vi.waitFor(async () => expect((await definitions('src/main.c', 1, 20))[0]).toBe('src/moved.c 6:4-9'), 60_000);
  await client.close();
});

test('answers from the open file when there is no index', async () => {
  const { client, definitions, open } = await start({ withRoot: false });
  open('new.c', 'int one(void) {}\nint two(void) { one(); }\n');
  expect(await definitions('new.c', 1, 17)).toEqual(['new.c 0:4-7']);
  await client.close();
});

testWith('nvim')('Neovim jumps to a definition', () => {
  const script = `
    local id = vim.lsp.start_client({ cmd = { vim.env.NODE, vim.env.TAGSMITH, 'lsp' }, root_dir = vim.fn.getcwd() })
    vim.cmd('edit src/main.c')
    vim.lsp.buf_attach_client(0, id)
    vim.wait(60000, function() return vim.lsp.get_client_by_id(id).initialized end)
    vim.fn.search('twice')
    local found
    vim.wait(60000, function()
      local answers = vim.lsp.buf_request_sync(0, 'textDocument/definition', vim.lsp.util.make_position_params(0, 'utf-16'), 10000)
      found = answers and answers[id] and answers[id].result[1]
      return found ~= nil
    end, 100)
    vim.lsp.util.jump_to_location(found, 'utf-16')
    vim.fn.writefile({ vim.fn.expand('%:.') .. ':' .. vim.fn.line('.') .. ':' .. vim.fn.col('.') }, 'place')`;
  const folder = project({ ...FILES, 'script.lua': script });
  const env = { ...process.env, NODE: process.execPath, TAGSMITH: EXECUTABLE };
  execute(folder, ['nvim', '--headless', '-u', 'NONE', '-i', 'NONE', '-n', '-c', 'luafile script.lua', '-c', 'qall!'], {
    env,
    timeout: 100_000,
  });
  expect(read(folder, 'place')).toBe('src/util.c:7:5\n');
});

test('the first request waits for the index', async () => {
  const { definitions } = await start({ files: { 'a.sh': 'greet\n', 'b.sh': 'greet() { :; }\n' } });
  expect(await definitions('a.sh', 0, 1)).toEqual(['b.sh 0:0-5']);
});

test('refuses requests before initialize and after shutdown', async () => {
  const client = new LspClient([process.execPath, EXECUTABLE, 'lsp'], { cwd: project() });
  onTestFinished(() => client.child.kill());
  await expect(client.request('workspace/symbol', { query: '' })).rejects.toMatchObject({ code: -32002 });
  await client.initialize(null);
  await expect(client.initialize(null)).rejects.toMatchObject({ code: -32600 });
  await client.request('shutdown');
  await expect(client.request('workspace/symbol', { query: '' })).rejects.toMatchObject({ code: -32600 });
  client.notify('exit');
  expect((await once(client.child, 'exit'))[0]).toBe(0);
});

test('ends with its input', async () => {
  const { client } = await start({ withRoot: false });
  client.child.stdin.end();
  expect((await once(client.child, 'exit'))[0]).toBe(1);
});

test('gives a plain client flat symbols and plain text', async () => {
  const { ask } = await start({ capabilities: {} });
  expect(await ask('documentSymbol', 'src/tool.py')).toMatchObject([
    { name: 'Tool', location: { range: { start: { line: 0 } } } },
    { name: 'twice', containerName: 'Tool' },
    { name: 'size', containerName: 'Tool' },
  ]);
  expect((await ask('hover', 'src/tool.py', 1, 9)).contents).toEqual({
    kind: 'plaintext',
    value: 'def twice(self):\n\nSays it again.',
  });
});

test('a comment stays text in a hover, and no symbol has a blank name', async () => {
  const files = { 'a.js': '// ![x](http://a.test/x.png) <img src=x>\nfunction f() {}\n', 'a.json': '{" ": 1, "k": 2}' };
  const { ask, client } = await start({ files });
  expect((await ask('hover', 'a.js', 1, 9)).contents.value).toContain(
    String.raw`!\[x\](http://a.test/x.png) \<img src=x\>`,
  );
  expect((await ask('documentSymbol', 'a.json')).map(({ name }) => name)).toEqual(['k']);
  expect((await client.request('workspace/symbol', { query: '' })).map(({ name }) => name)).toEqual(['f', 'k']);
});

test('an unsaved buffer is in the language that the editor names', async () => {
  const { client } = await start();
  const textDocument = { uri: 'untitled:Untitled-1' };
  client.notify('textDocument/didOpen', {
    textDocument: { ...textDocument, text: '', version: 1, languageId: 'python' },
  });
  client.notify('textDocument/didChange', { textDocument, contentChanges: [{ text: 'def f(x):\n  return x\n' }] });
  expect(await client.request('textDocument/documentSymbol', { textDocument })).toMatchObject([{ name: 'f' }]);
  expect(
    await client.request('textDocument/definition', { textDocument, position: { line: 1, character: 9 } }),
  ).toMatchObject([{ ...textDocument, range: { start: { line: 0, character: 6 } } }]);
});

test('a root that is a link gives each place once, as the editor spells it', async () => {
  const real = project({ 'a.sh': 'greet() { :; }\ngreet\n', 'b.sh': 'greet\n' });
  const folder = path.join(project(), 'link');
  fs.symlinkSync(real, folder);
  const { ask, brief, client, definitions } = await start({ folder });
  const uri = pathToFileURL(path.join(folder, 'a.sh')).href;
  client.notify('textDocument/didOpen', {
    textDocument: { uri, text: read(real, 'a.sh'), version: 1, languageId: '' },
  });
  expect(await definitions('b.sh', 0, 1)).toEqual(['a.sh 0:0-5']);
  expect((await ask('references', 'b.sh', 0, 1, { context: { includeDeclaration: true } })).map(brief)).toEqual([
    'a.sh 0:0-5',
    'a.sh 1:0-5',
    'b.sh 0:0-5',
  ]);
});

const SHAPES = {
  'shape.ts': 'export interface Shape { area(): number }\nexport class Plot { area() {} }\n',
  'square.ts':
    "import { Shape } from './shape';\nexport class Square implements Shape { area() {} }\nclass Tile extends Square { area() {} }\n",
  'use.ts':
    "import { Shape, Plot } from './shape';\nfunction f(s: Shape, p: Plot) {\n  s.area(); p.area(); // area\n  return ['area', s];\n}\nconst s = 1;\n",
  'style.css': '.area {}\n',
};

test('finds implementations and types', async () => {
  const go =
    'package a\ntype I interface{ M(); N() }\ntype T struct{}\nfunc (T) M() {}\nfunc (T) N() {}\ntype U int\nfunc (U) M() {}\n';
  const { ask, brief } = await start({ files: { ...SHAPES, 'a.go': go } });
  const places = async (...request) => (await ask(...request)).map(brief);
  expect(await places('implementation', 'use.ts', 1, 15)).toEqual(['square.ts 1:13-19', 'square.ts 2:6-10']);
  expect(await places('implementation', 'use.ts', 2, 5)).toEqual(['square.ts 1:39-43', 'square.ts 2:28-32']);
  expect(await places('implementation', 'a.go', 1, 5)).toEqual(['a.go 2:5-6']);
  expect(await places('implementation', 'a.go', 1, 18)).toEqual(['a.go 3:9-10']);
  expect(await places('typeDefinition', 'use.ts', 2, 12)).toEqual(['shape.ts 1:13-17']);
});

test('references and highlights leave out comments, strings and namesakes', async () => {
  const haskell = { 'C.hs': 'import A\nimport qualified B\nx = insert "insert" B.insert -- insert\n' };
  const { ask, brief } = await start({ files: { ...FILES, ...SHAPES, ...haskell } });
  const references = async (...place) =>
    (await ask('references', ...place, { context: { includeDeclaration: true } })).map(brief);
  expect(await references('use.ts', 2, 5)).toEqual(['shape.ts 0:25-29', 'use.ts 2:4-8']);
  expect((await references('C.hs', 2, 5)).filter((place) => /^[BC]/.test(place))).toEqual(['C.hs 2:4-10']);
  expect((await ask('documentHighlight', 'use.ts', 2, 2)).map(({ range }) => range.start.line)).toEqual([1, 2, 3]);
});

/** A file that defines a name, one that uses it behind `‸`, and the first file's outline. */
const GUESSED = [
  ['a.swift', 'struct Cart {\n  func total() {}\n}', 'b.swift', 'cart.‸total()', 'Cart(total)'],
  ['a.scala', 'object Cart:\n  def +=(n: Int) = n', 'b.scala', 'cart ‸+= 1', 'Cart(+=)'],
  ['a.dart', 'class Cart {\n  int total() => 1;\n}', 'b.dart', 'var a = cart.‸total();', 'Cart(total)'],
  ['a.zig', 'const Cart = struct {\n  fn total() void {}\n};', 'b.zig', 'const a = Cart.‸total();', 'Cart(total)'],
  ['a.sol', 'contract Cart {\n  event Paid();\n}', 'b.sol', 'function f() { emit ‸Paid(); }', 'Cart(Paid)'],
  ['a.groovy', 'class Cart {\n  def total() {}\n}', 'build.gradle', 'cart.‸total()', 'Cart(total)'],
  ['a.nim', 'type Cart = object\n  size: int', 'b.nim', 'echo cart.‸size', 'Cart(size)'],
  ['a.nix', '{ lib = {\n  make-cart = a: a; }; }', 'b.nix', 'lib.‸make-cart 1', 'lib(make-cart)'],
  ['a.graphql', 'type Cart {\n  total: Int\n}', 'b.gql', '{ cart { ‸total } }', 'Cart(total)'],
  ['Dockerfile', 'FROM a AS build\nARG SIZE', 'Dockerfile.dev', 'RUN echo $‸SIZE', 'build(SIZE)'],
  ['a.tf', 'locals {\n  cart-size = 1\n}', 'b.tf', 'output "a" { value = local.‸cart-size }', 'cart-size'],
  ['a.gd', 'class Cart:\n\tfunc total(): pass', 'b.gd', 'var a = cart.‸total()', 'Cart(total)'],
  ['a.thrift', 'const i32 N = 1\nstruct Cart {}', 'b.thrift', 'typedef a.‸Cart Basket', 'N Cart'],
  ['a.v', 'struct Cart {\n  size int\n}', 'b.v', 'fn f() { cart.‸size }', 'Cart(size)'],
  ['a.zsh', '\ncart::add() { :; }', 'b.zsh', '‸cart::add 1', 'cart::add'],
  ['a.rake', 'namespace :db do\n  task :seed\nend', 'Rakefile', 'task default: :‸seed', 'db(seed)'],
  [
    'a.vue',
    '<script>export default {\n  props: ["pageSize"] }</script>',
    'b.vue',
    '<a :‸page-size="1" />',
    'a(pageSize)',
  ],
  ['a.svelte', '<script>\n  export let cart;\n</script>', 'b.svelte', '{$‸cart}', 'a cart'],
  ['a.astro', '<style>\n  .wide {}\n</style>', 'b.astro', '<p class="‸wide" />', 'a .wide'],
  ['a.html.erb', '\n<% def row; end %>', 'b.html.erb', '<%= ‸row %>', 'a row'],
  ['a.ipynb', '{"cells": [{"cell_type": "code", "source": [\n"def fit(): pass"]}]}', 'b.py', '‸fit()', 'fit'],
];

test('gives outlines and jumps in the languages whose names are guessed', async () => {
  const files = Object.fromEntries(
    GUESSED.flatMap(([definer, text, user, use]) => [
      [definer, text],
      [user, use.replace('‸', '')],
    ]),
  );
  const { ask, definitions } = await start({ files: { ...files, 'ItemList.vue': '', 'c.vue': '<item-list />' } });
  const spelled = (symbols) =>
    symbols.map(({ name, children }) => name + (children.length ? `(${spelled(children)})` : '')).join(' ');
  for (const [definer, , user, use, outline] of GUESSED) {
    expect.soft((await definitions(user, 0, use.indexOf('‸')))[0], user).toMatch(`${definer} 1:`);
    expect.soft(spelled(await ask('documentSymbol', definer))).toBe(outline);
  }
  expect(await definitions('c.vue', 0, 2)).toEqual([expect.stringMatching(/^ItemList.vue 0:/)]);
});

test("references include those in a component's markup", async () => {
  const files = { 'A.vue': '<template>{{ total }}</template>\n<script setup>\nconst total = 1\n</script>\n' };
  const { ask, brief } = await start({ files });
  const found = await ask('references', 'A.vue', 2, 7, { context: { includeDeclaration: true } });
  expect(found.map(brief)).toEqual(['A.vue 0:13-18', 'A.vue 2:6-11']);
});

test.each([
  [{ excludedLanguages: ['python'] }, ['far/away/other.c', 'src/util.c']],
  [{ languages: ['C', 'Python'], excludedLanguages: ['C'] }, ['src/tool.py']],
])('serves only the languages of %j', async (choice, definers) => {
  const { client, ask, brief } = await start({ choice });
  const symbols = await client.request('workspace/symbol', { query: 'twice' });
  expect(symbols.map(({ location }) => brief(location).split(' ')[0]).sort()).toEqual(definers);
  for (const [name, ...place] of [
    ['src/util.c', 6, 5],
    ['src/tool.py', 1, 9],
  ]) {
    for (const method of ['definition', 'hover', 'references', 'documentSymbol', 'completion'])
      expect((await ask(method, name, ...place)) !== null, `${method} in ${name}`).toBe(definers.includes(name));
  }
});

test('--options=NONE keeps option files from the server and from its index', async () => {
  const files = { '.ctags.d/a.ctags': '--regex-C=/mark (\\w+)/\\1/v/\n', 'a.c': 'int plain; // mark planted\n' };
  const folder = project(files);
  const namesWith = async (...flags) => {
    const { client, ask } = await start({ folder, flags });
    const answers = [await client.request('workspace/symbol', { query: 'pla' }), await ask('documentSymbol', 'a.c')];
    return answers.map((symbols) =>
      JSON.stringify(symbols)
        .match(/plain|planted/g)
        .sort()
        .join(' '),
    );
  };
  expect(await Promise.all([namesWith(), namesWith('--options=NONE')])).toEqual([
    ['plain planted', 'plain planted'],
    ['plain', 'plain'],
  ]);
});
