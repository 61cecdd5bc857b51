import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tags } from '../support/plan.js';
import { execute, project, tagsmith, testWith } from '../support/run.js';

const printingStack = (code) => `{ ${code} } stopped { _errorname } if count array astore ===`;

async function stackAfter(code) {
  const { stderr } = await tags(['--_prelude-Plan={{', printingStack(code), '}}'], 'a\n');
  return /prints: \[(.*)\]\n$/.exec(stderr)?.[1] ?? stderr;
}

/** Code, and the stack that it leaves. After an error, that holds the operands and the error's name. */
const CORE = [
  ['7 -2 idiv -7 2 mod 3 4 mul 5 sub neg abs', '-3 -1 7'],
  ['2147483647 1 add -8 -1 bitshift 5 not 6 3 xor', '-2147483648 -4 -6 5'],
  ['(a) (b) lt 2 2 ge true false or (a) /a eq [1] [1] eq [1] dup eq', 'true true true false false true'],
  ['1 2 3 3 1 roll 2 index 2 copy', '3 1 2 3 2 3'],
  ['1 [ 2 counttomark ] mark 3 cleartomark', '1 [2 1]'],
  ['?a ?\\n ?\\_ (a\\tb\\(c\\)) length (a(b)c) length % (comment\n', '97 10 32 6 5'],
  ['3 string dup 4 ?x put (abc) dup 1 (XYZ) putinterval', '(    x) (aXYZ)'],
  ['[1 2] dup 3 9 put [7 8] [1] copy (abcdef) 1 3 (X) _copyinterval', '[1 2 null 9] [7 8] (Xbcd)'],
  ['1 2 2 array astore aload', '1 2 [1 2]'],
  ['(abcb) ?b _strrchr (abc) (x) _strstr (abc) (xc) _strpbrk', '(abcb) 3 true (abc) false (abc) 2 true'],
  ['3 -1 1 {} for 2 {0} repeat {9 exit} loop (a) {} forall << /k 1 >> {} forall', '3 2 1 0 0 9 97 /k 1'],
  ['/a 1 def 1 dict begin /a 2 store /b 3 def end a /b where', '2 false'],
  ['/f {1 add} bind def /add {sub} def 1 f 5 1 add', '2 4'],
  ['/f { dup 1 gt { dup 1 sub f mul } if } def 5 f', '120'],
  ['{stop} stopped _newerror {nothing} stopped _errorname', 'true false true /undefined'],
  ['(a) 1 add', '(a) 1 /typecheck'],
  ['[1 2] 2 get', '[1 2] 2 /rangecheck'],
  ['pop', '/stackunderflow'],
  ['end', '/dictstackunderflow'],
  ['exit', '/invalidexit'],
];

test.each([
  ...CORE,
  ['1 0 idiv', '1 0 /undefinedresult'],
  ['mark (a) ?b (c) _buildstring dup (.c) _putlast! dup (._) _tr!', '(abc_c)'],
  ['( a \\n b) dup _normalize_spaces! 1 _isstring 7 1 _ndup [(a)] (a) _amember', '( a b) false 7 7 true'],
  ['_tleave', '/notmtableptrn'],
  ['(a) /nothing _tag', '(a) /nothing /unknownkind'],
  ['(a) /task _tag _commit dup scope:', '1 1 /rangecheck'],
])('%s', async (code, stack) => {
  expect(await stackAfter(code)).toBe(stack);
});

testWith('optscript')("Universal Ctags' interpreter leaves the same stacks", () => {
  for (const [code, stack] of CORE)
    expect(execute('.', ['optscript', '-e', printingStack(code)], { input: '' }).stdout.trim()).toBe(`[${stack}]`);
});

test('scripts make tags and fill in their fields', async () => {
  const lines = [
    '--fields=+SE',
    '--_extradef-Plan=runner,runners',
    '--regex-Plan=/^task (\\w+)(\\(.*\\))?: (\\w+)/\\1/t/{{',
    '  . \\3 typeref:',
    '  \\2 _isstring { . exch signature: } if',
    '  mark (run_) . :name _buildstring /task _tag _commit /Plan.runner _markextra',
    '}}',
  ];
  expect((await tags(lines, 'task a(x): int\ntask b: text\n')).tags).toEqual([
    'a 1 t typeref:typename:int signature:(x)',
    'run_a 1 t extras:runner',
    'b 2 t typeref:typename:text',
    'run_b 2 t extras:runner',
  ]);
});

test('scripts share the scopes of flags, and a placeholder passes its scope on', async () => {
  const lines = [
    '--fields=+e',
    '--regex-Plan=/^stage (\\w+)/\\1/s/{{ . _scopepush \\1 (hidden) eq { . _markplaceholder } if }}',
    '--regex-Plan=/^task (\\w+)/\\1/t/{scope=ref}',
    '--regex-Plan=/^(end)//{{ _scopetop { 1 _matchloc end: _scopepop } if }}',
  ];
  const input = 'stage a\nstage hidden\ntask x\nend\nstage b\ntask y\nend\nend\ntask z\n';
  expect((await tags(lines, input)).tags).toEqual([
    'a 1 s end:8',
    'x 3 t stage:a',
    'b 5 s stage:a end:7',
    'y 6 t stage:a.b',
    'z 9 t',
  ]);
});

test('scripts steer tables', async () => {
  const lines = [
    '--_tabledef-Plan=main',
    '--_tabledef-Plan=list',
    '--_mtable-regex-Plan=main/tasks( )//{{ /list _tenter 1 /start _matchloc _advanceto }}',
    '--_mtable-regex-Plan=main/stop//{{ _tquit }}',
    '--_mtable-regex-Plan=main/.//',
    '--_mtable-regex-Plan=list/ ([a-z]+)(;)?/\\1/t/{{ \\2 false ne { _tleave } if }}',
  ];
  expect((await tags(lines, 'tasks a b; c\ntasks d;\nstop tasks e')).tags).toEqual(['a 1 t', 'b 1 t', 'd 2 t']);
});

test('the prelude and the sequel run for each file, and nothing carries over', async () => {
  const folder = project({
    'p.ctags': [
      '--langdef=Plan',
      '--map-Plan=+.plan',
      '--kinddef-Plan=t,task,tasks',
      '--_prelude-Plan={{ /seen (:) def }}',
      '--regex-Plan=/(.)//{{ seen \\1 _putlast! }}',
      '--_sequel-Plan={{ seen /task _tag _commit pop }}',
    ].join('\n'),
    '1.plan': 'a\nb\n',
    '2.plan': 'c\n',
  });
  const { stdout } = await tagsmith(folder, ['ctags', '-o-', '-n', '--options=./p.ctags', '1.plan', '2.plan']);
  expect(stdout).toBe(':ab\t1.plan\t2;"\tt\n:c\t2.plan\t1;"\tt\n');
});

test('a script may hold # lines and an indented }}, and may close with one', async () => {
  const lines = ['--regex-Plan=/(a)//{{', 'true {true {(x', '#) length', '  }}', 'if if ==', '  }}', '--fields=K'];
  expect((await tags(lines, 'a\n')).stderr).toMatch(/^[^\n]*prints: 3\n$/);
});

describe('a fault', () => {
  const withScript = (code) => tags(['--regex-Plan=/task (.)/\\1/t/{{', '', code, '}}'], '\ntask a\ntask b\n');

  test('names the option file and line, and loses no tag', async () => {
    const result = await withScript('\\1 (a) eq { 1 (x) add } if');
    expect(result.stderr).toMatch(/^[^\n]*input.plan:2: the script at plan.ctags:7 fails with typecheck in "add"\n$/);
    expect(result.tags).toEqual(['a 2 t', 'b 3 t']);
  });

  test.each(['{', '(a', ')', '99999999999'])('in the spelling %s is found when the option is read', async (code) => {
    expect((await withScript(code)).stderr).toMatch(
      /plan.ctags:5: in --regex-Plan: .* in the script, at plan.ctags:\d/,
    );
  });

  test.each([
    ['{ {{} loop} stopped } loop', 'takes too many steps'],
    ['{ {nothing} stopped pop } loop', 'takes too many steps'],
    ['2000000000 string', 'takes too much memory'],
    ['(x) { dup dup _putlast! } loop', 'takes too much memory'],
    ['[] dup 2000000000 1 put', 'takes too much memory'],
    ['[0 0] dup dup 0 exch put dup dup 1 exch put ====', 'takes too much memory'],
    ['{1} loop', 'fills the operand stack'],
    ['/f {f} def f', 'calls too deeply'],
    ['/f {f} 0 get def f', 'calls too deeply'],
    ['{currentdict begin} loop', 'fills the dictionary stack'],
    ['{(a) /task _tag _commit _markplaceholder} loop', 'makes too many tags'],
  ])('such as %s meets a limit', async (code, cause) => {
    const result = await withScript(code);
    expect(result.stderr).toMatch(new RegExp(`^[^\\n]*the script at plan.ctags:5 ${cause}, so[^\\n]*\\n$`));
    expect(result.tags).toEqual(['a 2 t', 'b 3 t']);
  });
});

test('no sequence of operators breaks the run', async () => {
  const listing = (await tagsmith(project(), ['ctags', '--_list-operators'])).stdout;
  const operators = [...listing.matchAll(/^ *(\S+)\t->/gm)].map(([, name]) => name);
  expect(operators).toContain('_commit');
  const operands = ['0', '1', '-1', '(ab)', '/task', '[1 (a)]', '{dup}', '<< /a 1 >>', '.', 'true', '1 _matchloc'];
  const call = fc.tuple(fc.array(fc.constantFrom(...operands), { maxLength: 4 }), fc.constantFrom(...operators));
  const script = fc.array(call, { minLength: 150, maxLength: 150 });
  const survives = async (calls) => {
    const code = calls.map(([values, name]) => `{ ${values.join(' ')} ${name} } stopped pop`);
    const result = await tags(['--regex-Plan=/(a)/\\1/t/{{', ...code, '}}'], 'a\na\n');
    expect(result.status).toBe(0);
    expect(result.stderr.split('\n').filter((line) => line && !line.includes('the script at'))).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(script, survives), { seed: 1, numRuns: 40 });
});

test('scripts read parameters, write typed fields, find scopes by lines and make foreign tags', async () => {
  const script = `
    . /mode _param pop access:
    . @1 _matchloc2line 10 mul Plan.size:
    . _intervaltab { . exch scope: } if
    . :Plan.size pop 0 string cvs /Lua /function 1@ _foreigntag _commit pop`;
  const rules = [
    '--fields=+al',
    '--_paramdef-Plan=mode,how',
    '--param-Plan.mode=quick',
    '--_fielddef-Plan=size,how large{datatype=int}',
    '--fields-Plan=+{size}',
    '--regex-Plan=/^stage (\\w+)/\\1/s/{scope=set}',
    '--regex-Plan=/^end//{scope=pop}',
    `--regex-Plan=/^task (\\w+)/\\1/t/{postrun}{{${script}\n}}`,
  ];
  expect(await tags(rules, 'stage a\ntask b\nend\n')).toMatchObject({
    stderr: '',
    tags: ['a 1 s language:Plan', 'b 2 t language:Plan stage:a access:quick size:20', '20 2 f language:Lua'],
  });
});
