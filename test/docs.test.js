import { expect, test } from 'vitest';
import { commandReference, languageReference } from '../scripts/reference.js';

test('docs/commands.md is current (npm run docs)', async () => {
  await expect(commandReference()).toMatchFileSnapshot('../docs/commands.md');
});

test('docs/languages.md is current (npm run docs)', async () => {
  await expect(languageReference()).toMatchFileSnapshot('../docs/languages.md');
});
