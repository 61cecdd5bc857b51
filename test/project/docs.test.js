import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { commandReference, languageIndex, languagePage, pageOf } from '../../scripts/reference.js';
import { LANGUAGES } from '../../src/languages/index.ts';
import { ROOT } from '../support/run.js';

test('docs/commands.md is current (npm run docs)', async () => {
  await expect(commandReference()).toMatchFileSnapshot('../../docs/commands.md');
});

test('docs/languages.md is current (npm run docs)', async () => {
  await expect(languageIndex()).toMatchFileSnapshot('../../docs/languages.md');
});

test.each(LANGUAGES)('the page of $name is current (npm run docs)', async (language) => {
  const file = path.join(ROOT, 'docs', pageOf(language.name));
  await expect(languagePage(language, fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '')).toMatchFileSnapshot(
    file,
  );
});
