import { expect } from 'vitest';
import { execute, project, read, tagsmith, testWith } from '../support/run.js';

// Each name is defined on the line that mentions it last, and no line is first, so that a failed jump shows.
const FILES = {
  'src/Ops.hs': [
    'module Ops where',
    '',
    'a </> b = a ++ "/" ++ b',
    'xs \\\\ ys = filter (\\x -> x `notElem` ys) xs',
    'f $$ x = f $',
    '  x',
    'xs ! i = head (drop i xs)',
    'a .*^ b = [a, b]',
    "prime' = '~'",
    'größe = 1',
  ].join('\n'),
  'with space/paths.c': [
    '/* paths */',
    '#define ROOT "/usr\\\\local"',
    'const char *price = "a/b\\\\"; // in $',
    `int cut_at_dollar; /* ${'-'.repeat(72)}$ and on */`,
    '\tint\ttabbed;',
    '',
  ].join('\n'),
  'dos.c': '\ufeff/* DOS */\r\n\r\nint after_crlf;\r\n',
};

const PLACES = {
  '</>': 'src/Ops.hs:3',
  '\\\\': 'src/Ops.hs:4',
  $$: 'src/Ops.hs:5',
  '!': 'src/Ops.hs:7',
  '.*^': 'src/Ops.hs:8',
  "prime'": 'src/Ops.hs:9',
  größe: 'src/Ops.hs:10',
  ROOT: 'with space/paths.c:2',
  price: 'with space/paths.c:3',
  cut_at_dollar: 'with space/paths.c:4',
  tabbed: 'with space/paths.c:5',
  after_crlf: 'dos.c:3',
};

// A message from Vim means that the pattern failed and it had to guess.
const VIM_SCRIPT = `
set encoding=utf-8 hidden
let places = []
for name in readfile('names')
  let v:statusmsg = ''
  execute 'tag ' . name
  call add(places, expand('%:.') . ':' . line('.') . matchstr(v:statusmsg . v:errmsg, 'E\\d\\+.*'))
  1
endfor
call writefile(places, 'places')
qall!
`;

const EMACS_SCRIPT = `
(require 'etags)
(prefer-coding-system 'utf-8)
(visit-tags-table "TAGS")
(let ((top default-directory) (tags-case-fold-search nil))
  (with-temp-file "places"
    (dolist (name (split-string (with-temp-buffer (insert-file-contents "names") (buffer-string))))
      (let ((marker (xref-location-marker (xref-item-location (car (xref-backend-definitions 'etags name))))))
        (insert (with-current-buffer (marker-buffer marker)
                  (format "%s:%d\\n" (file-relative-name buffer-file-name top) (line-number-at-pos marker))))))))
`;

async function jumps(args, script, editor, files = {}) {
  const folder = project({ ...FILES, ...files, names: `${Object.keys(PLACES).join('\n')}\n`, script });
  await tagsmith(folder, args);
  const { status, stderr } = execute(folder, editor);
  expect(status, stderr).toBe(0);
  expect(read(folder, 'places').trimEnd().split('\n')).toEqual(Object.values(PLACES));
}

const VIM = ['vim', '-Nu', 'NONE', '-i', 'NONE', '-nes', '-S', 'script'];

testWith('vim')('Vim jumps to every tag', () => jumps([], VIM_SCRIPT, VIM));

testWith('vim').each(['-B', '--excmd=combine', '-n', '--sort=foldcase'])('Vim jumps with %s', (flag) =>
  jumps(['--options=./flags'], VIM_SCRIPT, VIM, { flags: flag }),
);

testWith('emacs')('Emacs jumps to every tag', () =>
  jumps(['-e'], EMACS_SCRIPT, ['emacs', '-Q', '--batch', '-l', 'script']),
);
