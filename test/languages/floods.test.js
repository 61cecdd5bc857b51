// The same hostile input in every language. A scanner that is not linear runs into the time-out.
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { inputs } from '../support/damage.js';
import { MB, tagBeside } from '../support/hostile.js';
import { SKIPS_SLOW } from '../support/run.js';

const LANGUAGES = [...new Set(inputs.map(({ language }) => language).filter(Boolean))];

/** A scanner that reads the rest again for each unit of this much takes minutes. */
const FLOOD = MB / 4;

function tagInEveryLanguage(content) {
  const paths = LANGUAGES.flatMap((name) => [`--language-force=${name}`, 'bad']);
  tagBeside({ bad: content }, ['--languages=all', '--sort=no'], 256, ['good.c', ...paths]);
}

describe.skipIf(SKIPS_SLOW)('in every language', () => {
  test.each(['(', '[', '{', '<', 'a {\n', 'f(a,', '{"a":', 'begin ', 'a ', ' '])('a flood of %j', (unit) => {
    tagInEveryLanguage(unit.repeat(FLOOD / unit.length));
  });

  test.each(['"', "'", '`', '/*', '{-', '(*', '"""', '<!--', '<<END\n', '$$', '[[', '#='])(
    '%j left open, over and over',
    (opener) => {
      const unit = `x = ${opener} text\\\n`;
      tagInEveryLanguage(`${opener} a\n${unit.repeat(FLOOD / unit.length)}`);
    },
  );

  test('random bytes', () => {
    const [bytes] = fc.sample(fc.noBias(fc.uint8Array({ minLength: FLOOD, maxLength: FLOOD })), {
      seed: 1,
      numRuns: 1,
    });
    tagInEveryLanguage(bytes);
  });
});
