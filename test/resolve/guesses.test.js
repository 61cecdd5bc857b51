import { expect, test } from 'vitest';
import { expectJumps } from '../support/jumps.js';
import { execute, project, ROOT, read, spawnTagsmith, tagsmith, testWith } from '../support/run.js';

test('a guess fits the syntax of the use, and stays in the family', () =>
  expectJumps({
    'a.js': '(x, reader) => [x.‹method›open(), x.‹field›open, reader.‹named›open(), x.‹-›colour];',
    'b.js': 'export function open() {}\nexport class A { «field»open = 1 }',
    'c/c.ts': 'export class B { «method»open() {} }',
    'd/e/f.js': 'export class FileReader { «named»open() {} }',
    'a.css': '.colour {}',
    'a.json': '{ "colour": 1 }',
    'a.lua': '‹lua›open()',
    'far/away/b.lua': 'function «lua»open() end',
  }));

async function finder(files) {
  const folder = project(files);
  await tagsmith(folder, ['index', '--quiet']);
  return async (...args) => {
    const { stdout, stderr } = await tagsmith(folder, ['find', ...args]);
    return stdout ? stdout.match(/^[^:]*:\d+/gm) : stderr;
  };
}

test('find lists types and functions, then members, then keys and headings', async () => {
  const find = await finder({
    'a.json': '{ "client": 1 }',
    'a.md': '# client',
    'b.c': 'struct a { int client; };',
    'c.c': 'struct client {};',
  });
  expect(await find('client')).toEqual(['c.c:1', 'b.c:1', 'a.json:1', 'a.md:1']);
});

test('find takes qualified names, and a name at a place', async () => {
  const find = await finder({
    'paths.py': 'def normalize(): pass',
    'text.py': 'class Utils:\n    def normalize(self): pass',
    'use.py': 'from text import Utils as U\ndef f(normalize):\n    return len(normalize)',
  });
  expect(await find('Utils.normalize')).toEqual(['text.py:2']);
  expect(await find('Utils::normalize')).toEqual(['text.py:2']);
  expect(await find('paths.normalize')).toEqual(['paths.py:1']);
  expect(await find('--from', 'use.py', 'U.normalize')).toEqual(['text.py:2', 'paths.py:1']);
  expect(await find('--from', 'use.py:3:5', 'normalize')).toEqual(['use.py:2']);
  expect(await find('--from', 'use.py:3:5', 'U.normalize')).toEqual(['text.py:2']);
  expect(await find('--from', 'use.py:3:12')).toMatch(/"len" is built in/);
  expect(await find('--from', 'gone.py:3:12')).toMatch(/cannot read "gone.py"/);
});

testWith('vim')("Vim's tagfunc jumps from the cursor's place", () => {
  const script = String.raw`set hidden rtp^=${ROOT}/editors/vim tagfunc=tagsmith#tagfunc
    let g:tagsmith_executable = '${ROOT}/bin/tagsmith.js'
    let places = []
    for column in [12, 22, 28]
      edit a.py
      call cursor(3, column)
      silent! execute "normal! \<C-]>"
      call add(places, expand('%:.') . ':' . line('.') . ':' . col('.'))
    endfor
    call writefile(places, 'places')
    qall!`;
  const folder = project({
    'a.py': 'from b import B\ndef f(size):\n    return size + B.size + len()\n',
    'b.py': 'def size(): pass\ndef len(): pass\nclass B:\n    size = 1\n',
    script,
  });
  spawnTagsmith(folder, []);
  execute(folder, ['vim', '-Nu', 'NONE', '-i', 'NONE', '-nes', '-S', 'script']);
  expect(read(folder, 'places')).toBe('a.py:2:7\nb.py:4:5\na.py:3:28\n');
});

test("a guess reads a name by its language's rules", () =>
  expectJumps({
    'a.el': "(mapc #'‹dash›draw-box* nil)",
    'b.el': '(defun «dash»draw-box* ())\n(defun draw ())',
    'a.clj': '(shapes/‹area›area! 1)',
    'b.clj': '(defn «area»area! [x])',
    'a.vim': 'call ‹auto›shop#open()',
    'b.vim': 'function «auto»shop#open()\nendfunction',
    'a.f90': 'program p\ncall ‹case›SOLVE()\nend',
    'b.f90': 'subroutine «case»solve()\nend',
  }));

test('a file that shares its extension has the family that its content shows', () =>
  expectJumps({
    'app.m': '#import "View.h"\nvoid run() { ‹objc›plot(); }',
    'app/script.m': 'function run\n  ‹matlab›plot()\nend',
    'app/far/plot.c': 'void «objc»plot() {}',
    'plot.m': 'function «matlab»plot()\nend',
  }));
