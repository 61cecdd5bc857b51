import { describe, expect, test } from 'vitest';
import { createTagger, tagBytes } from '../support/scan.js';

const tagger = createTagger({ everything: false });

function names(file, text) {
  const lines = tagBytes(tagger, file, Buffer.from(text)).split('\n').filter(Boolean);
  return lines.map((line) => Buffer.from(line.split('\t')[0], 'latin1').toString());
}

describe('JavaScript and TypeScript', () => {
  test('long chains do not count as nesting', () => {
    const chains = ['if (a) b; else ', 'a ? b : ', 'a = ', 'a.b().', '!'];
    for (const link of chains) expect(names('a.js', `${link.repeat(2000)}c\nfunction last() {}`)).toEqual(['last']);
  });

  test('escapes in names are decoded', () => {
    const text = String.raw`class A { '\uD83D\uDE00'() {} '\x41\''() {} \u{e9}() {} }`;
    expect(names('a.js', text)).toEqual(['A', '😀', "A'", 'é']);
  });

  test('a no-break space separates words', () => {
    expect(names('a.js', 'const\u00a0a\u00a0= 1')).toEqual(['a']);
  });

  test('the comment marks that hide a script in HTML are passed', () => {
    expect(names('a.js', '<!-- var no\nvar a\n//-->\nvar b')).toEqual(['a', 'b']);
  });

  test('the file name tells a cast from an element', () => {
    const text = 'const a = <b>c, d = 1 </b>/.length';
    expect(names('a.ts', text)).toEqual(['a', 'd']);
    expect(names('a.tsx', text)).toEqual(['a']);
  });
});
