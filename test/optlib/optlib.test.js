import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { DEFINITION, tags } from '../support/plan.js';
import { names, project, ROOT, spawnTagsmith, tagLines, tagsmith } from '../support/run.js';

test('line rules keep a stack of scopes, and set end lines', async () => {
  const rules = [
    '--fields=+e',
    '--regex-Plan=/^#//{exclusive}',
    '--regex-Plan=/stage (\\w+)/\\1/s/{scope=push}',
    '--regex-Plan=/^\\{//{scope=push}{placeholder}',
    '--regex-Plan=/^end//{scope=pop}',
    '--regex-Plan=/TASK (.*)/\\1/t/i{scope=ref}',
  ];
  const result = await tags(rules, 'stage a\nstage b\n{\ntask one \nend\nend\n# task no\ntask two\n');
  expect(result.tags).toEqual(['a 1 s end:8', 'b 2 s stage:a end:6', 'one 4 t stage:a.b', 'two 8 t stage:a']);
  expect(result.stderr).toBe('');
});

test('rules set roles, fields, extras and anonymous names', async () => {
  const rules = [
    '--_roledef-Plan.t=needed,needed first',
    '--_fielddef-Plan=owner,who does it',
    '--_extradef-Plan=notes,notes too',
    '--regex-Plan=/^needs (.*)/\\1/t/{_role=needed}',
    '--regex-Plan=/^task (\\w+) by (.*)/\\1/t/{_field=owner:\\2}',
    '--regex-Plan=/^note (.*)/\\1/n,note/{_extra=notes}',
    '--regex-Plan=/^---//s/{_anonymous=part}',
  ];
  const input = 'needs x\ntask y by me\nnote z\n---\n';
  expect((await tags(rules, input)).tags).toEqual(['y 2 t', expect.stringMatching(/^part[0-9a-f]{8}0100 4 s$/)]);
  const all = await tags([...rules, '--extras=r', '--fields=+rE', '--fields-Plan=*', '--extras-Plan=*'], input);
  expect(all.tags).toEqual([
    'x 1 t roles:needed extras:reference',
    'y 2 t roles:def owner:me',
    'z 3 n roles:def extras:notes',
  ]);
});

test('multi-line rules put the tag on the line of a group', async () => {
  const result = await tags(['--mline-regex-Plan=/task[ \\n]+(\\w+)/\\1/t/{mgroup=1}'], 'task\n\n  a task b\n');
  expect(result.tags).toEqual(['a 3 t', 'b 3 t']);
});

test('tables track state across lines', async () => {
  const rules = [
    ...['main', 'comment', 'shared'].map((table) => `--_tabledef-Plan=${table}`),
    '--_mtable-regex-Plan=shared/\\(\\*//{tenter=comment}',
    '--_mtable-extend-Plan=main+shared',
    '--_mtable-regex-Plan=main/task (\\w+)/\\1/t/',
    '--_mtable-regex-Plan=main/STOP//{tquit}',
    '--_mtable-regex-Plan=main/.//',
    '--_mtable-extend-Plan=comment+shared',
    '--_mtable-regex-Plan=comment/\\*\\)//{tleave}',
    '--_mtable-regex-Plan=comment/.//',
  ];
  expect((await tags(rules, 'task a (* (* *)\ntask no *)\ntask b STOP task no\n')).tags).toEqual(['a 1 t', 'b 3 t']);
});

test('tables that go round in a circle are stopped', async () => {
  const result = await tags(['--_tabledef-Plan=main', '--_mtable-regex-Plan=main///{tjump=main}'], 'text\n');
  expect([result.status, result.stderr]).toEqual([
    0,
    'tagsmith: Warning: input.plan:1: the tables of Plan loop at //\n',
  ]);
});

test('a guest scans the region between two matches', async () => {
  const rules = [
    '--regex-Plan=/^code (.+)//{_guest=\\1,0end,}',
    '--regex-Plan=/^done//{_guest=,,0start}',
    '--fields=lE',
  ];
  const input = 'int outside;\ncode c\nint inside;\ndone\n';
  expect((await tags(rules, input)).tags).toEqual([]);
  expect((await tags([...rules, '--extras=+g'], input)).tags).toEqual(['inside 3 language:C extras:guest']);
});

test('qualified names use the separators given', async () => {
  const rules = [
    '--langdef=Sub{base=Plan}{_autoFQTag}',
    '--regex-Sub=/^(\\w+):/\\1/g,group/{scope=set}',
    '--regex-Sub=/^- (\\w+)/\\1/i,item/{scope=ref}',
    '--_scopesep-Sub=g/i:/',
    '--extras=+q',
  ];
  expect((await tags(rules, 'a:\n- b\n')).tags).toEqual(['a 1 g', 'b 2 i group:a', 'a/b 2 i group:a']);
});

test.each([
  ['shared', ['a.c:C', 'a.c:Todo', 'b.todo:Todo']],
  ['dedicated', ['a.c:C', 'b.todo:C', 'b.todo:Todo']],
  ['bidirectional', ['a.c:C', 'a.c:Todo', 'b.todo:C', 'b.todo:Todo']],
])('a %s subparser', async (direction, expected) => {
  const source = 'int x;\n// TODO this\n';
  const args = [
    `--langdef=Todo{base=C}{${direction}}`,
    '--map-Todo=.todo',
    '--regex-Todo=/TODO (.*)/\\1/t/',
    '-ux',
    '--_xformat=%F:%l',
  ];
  const { stdout } = await tagsmith(project({ 'a.c': source, 'b.todo': source }), ['ctags', ...args, 'a.c', 'b.todo']);
  expect(tagLines(stdout)).toEqual(expected);
});

test('rules add to a built-in language, in the order of the lines', async () => {
  const folder = project({ 'a.c': 'int a;\n// MARK b\nint c;\n' });
  const { stdout } = await tagsmith(folder, ['ctags', '-uo-', '--regex-C=/MARK (.)/\\1/M,mark/', 'a.c']);
  expect(names(stdout)).toEqual(['a', 'b', 'c']);
});

test("a user's language replaces one of ours that ctags lacks, and wins the names that only we map", async () => {
  const folder = project({ 'a.y': 'rule one\n', 'b.hsc': 'rule two\n' });
  const args = [
    '--langdef=happy',
    '--map-happy=+.y',
    '--langdef=Zed',
    '--map-Zed=+.hsc',
    '--print-language',
    'a.y',
    'b.hsc',
  ];
  expect((await tagsmith(folder, ['ctags', ...args])).stdout).toBe('a.y: happy\nb.hsc: Zed\n');
});

test('a bad pattern is reported with its place, and the others still work', async () => {
  const result = await tags(['--regex-Plan=/(open/\\1/t/', '--regex-Plan=/task (.)/\\1/t/'], 'task a\n');
  expect(result.stderr).toMatch(
    /^tagsmith: Warning: plan.ctags:5: in --regex-Plan: bad regular expression \/\(open\/: .*\n$/,
  );
  expect(result.tags).toEqual(['a 1 t']);
});

test('a pattern that takes too long is named and dropped', async () => {
  const result = await tags(
    ['--regex-Plan=/(a+)+\\1$/\\1/t/', '--regex-Plan=/task (.)/\\1/t/'],
    `${'a'.repeat(99)}!\ntask b\n`,
  );
  expect(result.stderr).toContain('the pattern /(a+)+\\1$/ takes too long');
  expect(result.tags).toEqual(['b 2 t']);
});

test('a fatal rule ends the run', async () => {
  const result = await tags(['--regex-Plan=/bad (.)//{fatal="saw \\1"}'], '\nbad x\n');
  expect([result.status, result.stderr]).toEqual([1, 'tagsmith: input.plan:2: a rule of Plan says: saw x\n']);
});

test('rules run on worker threads, and index reads them from .ctags.d', () => {
  const files = Object.fromEntries(
    Array.from({ length: 1500 }, (_, i) => [`${i}.plan`, `${'idle task\n'.repeat(600)}task t${i}\n`]),
  );
  const folder = project({
    ...files,
    '.ctags.d/plan.ctags': [...DEFINITION, '--regex-Plan=/task (t.*)/\\1/t/'].join('\n'),
  });
  const [alone, together] = ['-j1', '-j3'].map(
    (jobs) => spawnTagsmith(folder, ['-qo-', '--languages=Plan', jobs]).stdout,
  );
  expect(names(together)).toHaveLength(1500);
  expect(together).toBe(alone);
});

test('the example in the manual gives the tags shown there', async () => {
  const manual = fs.readFileSync(path.join(ROOT, 'docs/defining-languages.md'), 'utf8');
  const [definition, input, output] = [...manual.matchAll(/```\w*\n(.*?)```/gs)].map((match) => match[1]);
  const folder = project({ '.ctags.d/plan.ctags': definition, 'launch.plan': input });
  expect((await tagsmith(folder, ['ctags', '-o', '-', '-n', 'launch.plan'])).stdout).toBe(output);
});

test('a rule may be in Perl syntax, and one that cannot be run is named and left out', async () => {
  const rules = ['--regex-Plan=/task\\s+"?(.+?)"?$/\\1/t/{pcre2}', '--regex-Plan=/stage (\\((?1)?\\))/\\1/s/p'];
  const result = await tags(rules, 'task "a b"\nstage ()\n');
  expect(result.tags).toEqual(['a b 1 t']);
  expect(result.stderr).toContain('/stage (\\((?1)?\\))/: recursion is not supported');
});

test('a scope is replaced, or found by its lines', async () => {
  const rules = [
    '--fields=+e',
    '--regex-Plan=/^task (\\w+)/\\1/t/{scope=intervaltab}{postrun}',
    '--regex-Plan=/^stage (\\w+)/\\1/s/{scope=push}',
    '--regex-Plan=/^then (\\w+)/\\1/s/{scope=replace}',
    '--regex-Plan=/^end//{scope=pop}',
  ];
  const result = await tags(rules, 'stage a\nstage b\ntask x\nthen c\nend\ntask y\nend\ntask z\n');
  expect(result.tags).toEqual([
    'a 1 s end:7',
    'b 2 s stage:a end:3',
    'c 4 s stage:a end:5',
    'x 3 t stage:a.b',
    'y 6 t stage:a',
    'z 8 t',
  ]);
});

test("a rule makes another language's tags, with its kinds, roles and fields", async () => {
  const rules = [
    '--extras=+r',
    '--fields=+lr',
    '--_roledef-Lua.f=planned,in a plan',
    '--_fielddef-Lua=by,who',
    '--fields-Lua=+{by}',
    '--regex-Plan=/^call (\\w+) (\\w+)/\\1/f/{_role=planned}{_field=by:\\2}{_language=Lua}',
  ];
  expect((await tags(rules, 'call f me\n')).tags).toEqual(['f 1 f language:Lua roles:planned by:me']);
});

test('fields have types in JSON, and empty names are written there on request', async () => {
  const types = ['str', 'bool', 'int', 'str+bool'];
  const folder = project({ 'a.plan': 'task a 12\ntask b \n', 'b.json': '{"": 1}', 'c.js': 'var o = {"": 1};' });
  const run = async (...args) => (await tagsmith(folder, ['ctags', '--fields=NF', '-o', '-', ...args])).stdout;
  const rules = [
    ...DEFINITION,
    ...types.map((type, i) => `--_fielddef-Plan=f${i},typed{datatype=${type}}`),
    `--regex-Plan=/task (\\w+) (\\w*)/\\1/t/${types.map((_, i) => `{_field=f${i}:\\2}`).join('')}`,
    '--fields-Plan=*',
  ];
  expect(tagLines(await run(...rules, '--output-format=json', 'a.plan')).map(JSON.parse)).toMatchObject([
    { name: 'a', f0: '12', f1: true, f2: 12, f3: '12' },
    { name: 'b', f0: '', f1: true, f2: 0, f3: false },
  ]);
  const empty = async (...args) => (await run(...args, 'b.json', 'c.js')).match(/"name": ""|^\t/gm)?.length ?? 0;
  expect(await empty('--output-format=json', '--extras=+z')).toBe(2);
  expect(await empty('--output-format=json')).toBe(0);
  expect(await empty('--extras=+z')).toBe(0);
});

test("a language's version is written on request", async () => {
  const args = ['--langdef=Note{version=3.1}', '--map-Note=.note', '--regex-Note=/(a)/\\1/', '--extras=+p', '-o', '-'];
  const run = async (...more) =>
    (await tagsmith(project({ 'a.note': 'a' }), ['ctags', ...args, ...more, 'a.note'])).stdout;
  expect(await run('--pseudo-tags=+TAG_PARSER_VERSION')).toContain('!_TAG_PARSER_VERSION!Note\t3.1\t/current.age/');
  expect(await run()).not.toContain('PARSER_VERSION');
});
