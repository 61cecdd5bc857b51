import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { formatTags, openTags, registerLanguage, tagSource } from '../../src/index.ts';
import { execute, names, project, tagsmith, testWith } from '../support/run.js';

const TAGS = [
  '!_TAG_FILE_SORTED\t1\t//',
  'Alpha\ta.c\t/^int\tAlpha;"\\/$/;"\tv\tline:3\tscope:struct:s\tfile:',
  'alpha\tb.py\t12;?^def alpha?;"\tkind:function\tend:14\tinherits:A,B\tnote:a\\tb',
  'alphabet\tb.py\t7',
  'beta\\\\\tc\t/^beta$/;"\tf\r',
  '',
].join('\n');

const readtags = (args, tags = TAGS) => tagsmith(project({ tags }), ['readtags', ...args]);

testWith('readtags').each([
  [['-l']],
  [['-Ene', '-l']],
  [['-D']],
  [['alpha', '-e', 'beta\\']],
  [['-ip', '-', 'ALPHA']],
  [['-s0', '-p', 'alpha']],
  [['-Q', '(and (eq\\? $input "b.py") (> $line 7))', '-l']],
  [['-Q', '(cond ($file (eq? $scope-name "s")) ($inherits (#/(^|,)b$/i $inherits)))', '-l']],
  [['-Q', '((string->regexp (concat "^" (regexp-quote "BETA\\\\")) :case-fold true) $name)', '-l']],
  [['-Q', '(begin0 (suffix? (upcase $name) "A") (print ($ "note")) (print (- (length $pattern) 1)))', '-l']],
  [['-S', '(<or> (*- (<> $input &input)) (<> (length $name) (length &name)))', '-l']],
])('prints what readtags does for %j', async (args) => {
  const { status, stdout, stderr } = execute(project({ tags: TAGS }), ['readtags', ...args]);
  expect(stdout).not.toBe('');
  expect(await readtags(args)).toMatchObject({ status, stdout, stderr });
});

test.each([
  ['(eq? $name', 'a parenthesis is never closed, at position 1'],
  ['(and #t (nope 1))', 'unknown operator nope, at position 10'],
  ['(not &name)', 'unknown variable &name, at position 6'],
  ['(or (prefix? $inherits "A"))', 'in prefix?, a string is needed, not #f, at position 5'],
  ['(#/(/ $name)', 'a bad regular expression'],
  ['(not '.repeat(100_000), 'nesting deeper than the limit of 500'],
])('rejects a bad expression (%#)', async (expression, message) => {
  const { status, stderr } = await readtags(['-Q', expression, '-l']);
  expect(status).toBe(1);
  expect(stderr).toContain(message);
});

test('names a malformed line, and goes on', async () => {
  const { stdout, stderr } = await readtags(['-l'], '\ufeffa\ta.c\t1\nbroken\nb\tb.c\t2');
  expect(names(stdout)).toEqual(['a', 'b']);
  expect(stderr).toContain('tags:2: the line at byte 11 lacks');
});

test('a look-up reads only a few blocks', async () => {
  const lines = Array.from({ length: 200_000 }, (_, i) => `name${String(i).padStart(6, '0')}\tfile.c\t${i + 1}\n`);
  const folder = project({ tags: `!_TAG_FILE_SORTED\t1\t//\n${lines.join('')}` });
  const reads = vi.spyOn(fs, 'readSync');
  const { stdout } = await tagsmith(folder, ['readtags', 'name123456']);
  const bytesRead = reads.mock.results.reduce((sum, { value }) => sum + value, 0);
  reads.mockRestore();
  expect(stdout).toBe(lines[123_456]);
  expect(bytesRead).toBeLessThan(200_000);
});

// No DEL: with -E, readtags 5.9.0 writes it as \x7G.
const text = fc.string({ unit: fc.constantFrom(...'aAb_! \t\n\r\\/x0:;"é\x01'), minLength: 1, maxLength: 6 });
let definitions = [];
registerLanguage({ name: 'Any', extensions: [], kinds: { thing: 't' }, scan: () => definitions });

testWith('readtags')('we and readtags read back whatever we write', async () => {
  const folder = project();
  const tags = fc.uniqueArray(fc.record({ name: text, signature: text }), {
    minLength: 1,
    selector: ({ name }) => name,
  });
  const property = fc.asyncProperty(
    tags,
    text,
    fc.constantFrom('yes', 'no', 'foldcase'),
    async (written, file, sort) => {
      definitions = written.map((tag) => ({ ...tag, kind: 'thing', index: 0 }));
      const tagged = tagSource('a\t/\\$\n', { path: file, language: 'Any' });
      fs.writeFileSync(path.join(folder, 'tags'), formatTags([tagged], { flags: ['--fields=+S', `--sort=${sort}`] }));
      for (const flags of ['-nel', '-Enel']) {
        expect((await tagsmith(folder, ['readtags', flags])).stdout).toBe(execute(folder, ['readtags', flags]).stdout);
      }
      const reader = openTags(path.join(folder, 'tags'));
      for (const { name, signature } of written) {
        expect(reader.find(name)).toContainEqual({
          name,
          path: file,
          line: undefined,
          text: 'a\t/\\$',
          kind: 't',
          fields: { signature },
        });
        const begins = (other) => other.toUpperCase().startsWith(name[0].toUpperCase());
        const found = reader.find(name[0], { prefix: true, ignoreCase: true }).map((entry) => entry.name);
        expect(found).toEqual(expect.arrayContaining(written.map((tag) => tag.name).filter(begins)));
      }
      reader.close();
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

const WITH_FOLDER =
  '!_TAG_PROC_CWD\t/p/q/\t//\na\t./d/../a.c\t1;"\tf\ttyperef:struct:s\nb\t../b.c\t2\nc\t/p/q/./c.c\t3\n';

test.each([
  [['-F', '(list $name ":" $line $typeref-name (list ($ "no" "-") #t))', '-l'], 'a:1s-\nb:2-\nc:3-\n'],
  [['-F', '(list (#/(.)\\.c/ $input 1) (tr $name "ax"))', 'a', 'b'], 'axbb'],
  [['-F', '(list $input " ")', '-C', '-l'], 'a.c /p/b.c /p/q/c.c '],
  [['-F', '$name', '-A', '-Q', '(prefix? $input "/p/q/")', '-l'], 'ac'],
  [['-F', '(list $name " ")', '-P', '-Q', '(eq? $name "b")', '-l'], '!_TAG_PROC_CWD b '],
])('formats and resolves paths for %j', async (args, stdout) => {
  expect(await readtags(args, WITH_FOLDER)).toMatchObject({ status: 0, stdout });
});

test('cannot resolve paths without the folder, and reads the standard input', async () => {
  expect(await readtags(['-C', '-l'])).toMatchObject({ status: 1, stderr: expect.stringContaining('TAG_PROC_CWD') });
  expect((await tagsmith(project(), ['readtags', '-t', '-', 'b', 'c'], WITH_FOLDER)).stdout).toBe(
    'b\t../b.c\t2\nc\t/p/q/./c.c\t3\n',
  );
});
