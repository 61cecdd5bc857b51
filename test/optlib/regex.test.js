import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { faultOf } from '../../src/optlib/matching.ts';
import { Matcher, TooCostly } from '../../src/optlib/regex/matcher.ts';

const pattern = (source, changes) => ({
  source,
  syntax: 'extended',
  ignoreCase: false,
  multiline: true,
  stopsAtNewline: 'dot and negated lists',
  ...changes,
});

/** The text of the match and of each group. */
function search(source, text, changes) {
  const matcher = new Matcher(pattern(source, changes));
  matcher.reset(Buffer.from(`${text}\0`, 'latin1'), text.length);
  if (!matcher.search(0, text.length)) return undefined;
  const group = (i) => (matcher.start(i) < 0 ? undefined : text.slice(matcher.start(i), matcher.end(i)));
  return Array.from({ length: matcher.groupCount + 1 }, (_, i) => group(i));
}

test.each([
  ['a|ab|abc', 'xabcd', ['abc']],
  ['(in|int|integer) *(.)?', 'integer', ['integer', 'integer', undefined]],
  ['(a*)*b', 'aab', ['aab', 'aa']],
  ['[]a-]+', 'x]-a', [']-a']],
  ['[^\\]+', 'ab\\c', ['ab']],
  ['[[:upper:][:digit:]_]{2,3}', 'aB_9Z', ['B_9']],
  ['\\<f\\w*\\>', 'off foo', ['foo']],
  ['\\d', '1d', ['d']],
  ['(["\'])(.*)\\1', `"it's" '`, [`"it's"`, '"', "it's"]],
  ['^b$', 'a\nb\nc', ['b']],
  ['a[^x]b', 'a\nb', undefined],
  ['a)', 'a)', ['a)']],
])('extended /%s/ on %j', (source, text, expected) => {
  expect(search(source, text)).toEqual(expected);
});

test.each([
  ['basic', '\\(a\\|b\\)\\{2\\}(c)+', 'ab(c)+', ['ab(c)+', 'b']],
  ['basic', '*a^b$c\\+', '*a^b$cc', ['*a^b$cc']],
  ['emacs', '\\(?:a\\|b\\)+\\(c?\\)\\+', 'abc+', ['abc+', 'c']],
])('%s /%s/ on %j', (syntax, source, text, expected) => {
  expect(search(source, text, { syntax })).toEqual(expected);
});

test('ignoring case covers lists and back-references', () => {
  expect(search('([a-c]+)[^x]\\1', 'aXa AbyaB', { ignoreCase: true })).toEqual(['a A', 'a']);
});

test.each(['(a', '[a', 'a{2,1}', 'a{', '*a', '\\1(a)', '[[:nope:]]', '[z-a]', 'a\\', '((a{999}){999}){999}'])(
  'rejects /%s/',
  (source) => {
    expect(faultOf(pattern(source))).toBeTypeOf('string');
  },
);

describe('pathological patterns', () => {
  test.each(['(a+)+b', '(a|a)*b', '(a*)*(a*)*b', '.*.*.*.*b'])('/%s/ stays within its budget', (source) => {
    expect(search(source, 'a'.repeat(200_000))).toBeUndefined();
  });

  test('back-references run out of budget instead of hanging', () => {
    expect(() => search('(a+)+\\1b', 'a'.repeat(100))).toThrow(TooCostly);
  });
});

test('finds the match that trying every substring finds', () => {
  const { expression } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', '.', '[ab]', '[^a]'),
      tie('expression').map((inner) => `(${inner})`),
    ),
    piece: fc.tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '?', '{2}', '{0,2}')).map((parts) => parts.join('')),
    branch: fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.join('')),
    expression: fc.array(tie('branch'), { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|')),
  }));
  const property = fc.property(
    expression,
    fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 6 }),
    (source, text) => {
      const whole = new RegExp(`^(?:${source})$`);
      const substrings = [];
      for (let start = 0; start <= text.length; start++)
        for (let end = text.length; end >= start; end--) substrings.push(text.slice(start, end));
      expect(search(source, text)?.[0]).toBe(substrings.find((substring) => whole.test(substring)));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

describe("Perl's syntax", () => {
  const perl = { syntax: 'perl' };

  test.each([
    ['a|ab|abc', 'xabcd', ['a']],
    ['<(.+?)>', '<a><b>', ['<a>', 'a']],
    ['a{2,}?(a*)', 'aaaa', ['aaaa', 'aa']],
    ['a++a|(?>b*)b|c', 'aabbc', ['c']],
    ['(?<!\\.)\\b(\\w+)(?=\\()', 'a.b( c d(', ['d', 'd']],
    ['(?<=def |fn )(?!_)\\w+', 'def _a fn b', ['b']],
    ['(?:(?=(a))x|a)', 'a', ['a', undefined]],
    ['let +\\K\\w+', 'let  x', ['x']],
    ['(?<q>["\']).*?\\k<q>', `"it's" "`, [`"it's"`, '"']],
    ['(?|(a)|(b))(c)\\g{-1}', 'bcc', ['bcc', 'b', 'c']],
    ['a(?i)b(?-i:c)', 'aBC aBc', ['aBc']],
    ['(?x) a \\  b # why\n c', 'a bc', ['a bc']],
    ['[\\d\\]\\x41-\\x43[:^ascii:]]+', 'x1]B\xe9D', ['1]B\xe9']],
    ['\\Qa.b\\E+', 'axb a.bb', ['a.bb']],
    ['\\p{Lu}\\PL\\h{', 'aB1 {', ['B1 {']],
    ['a[^x]b(?s).', 'a\nb\n', ['a\nb\n']],
    ['(?-m)b$', 'b\nab\n', ['b']],
  ])('/%s/ on %j', (source, text, expected) => {
    expect(search(source, text, perl)).toEqual(expected);
  });

  test.each([
    ['\\((?:[^()]|(?R))*\\)', 'recursion is not supported'],
    ['(a)?(?(1)b|c)', 'a condition is not supported'],
    ['a(*SKIP)b', 'a verb such as (*SKIP) is not supported'],
    ['\\X', '\\X is not supported'],
    ['(?<=a*)b', 'a lookbehind may take at most 255 bytes'],
    ['(a)\\2', '\\2 refers to no group'],
    ['a)', 'an unmatched closing parenthesis'],
  ])('refuses /%s/', (source, fault) => {
    expect(faultOf(pattern(source, perl))).toBe(fault);
  });

  test('nested repetition takes linear time, and runs out of budget inside a lookahead', () => {
    expect(search('(a+)+?[bc]', 'a'.repeat(5000), perl)).toBeUndefined();
    expect(() => search('(?=(a+)+b)', 'a'.repeat(100), perl)).toThrow(TooCostly);
  });

  test('finds the match that JavaScript finds', () => {
    // The two differ on repeating what can match nothing, so only single bytes are repeated.
    const byte = fc.tuple(fc.constantFrom('a', 'b', '.', '[^a]'), fc.constantFrom('', '*', '+?', '??', '{1,2}', '*?'));
    const { expression } = fc.letrec((tie) => ({
      piece: fc.oneof(
        { maxDepth: 3 },
        byte.map((parts) => parts.join('')),
        fc.constantFrom('(?<=a|bc)', '(?<!b)', '\\b'),
        fc.tuple(fc.constantFrom('(', '(?:', '(?=', '(?!'), tie('expression')).map((parts) => `${parts.join('')})`),
      ),
      branch: fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.join('')),
      expression: fc.array(tie('branch'), { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|')),
    }));
    const text = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 6 });
    const property = fc.property(expression, text, (source, subject) => {
      expect(search(source, subject, perl)).toEqual(new RegExp(source).exec(subject)?.slice());
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
