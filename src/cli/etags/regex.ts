import { faultOf } from '../../optlib/matching.js';
import { DefinitionError, splitDelimited } from '../../optlib/notation.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { EtagsRule, Pattern } from '../../tags/rules.js';

const ESCAPES = { a: '\x07', b: '\b', d: '\x7f', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Reads `/PATTERN/[NAME/][MODIFIERS]`. Throws a `DefinitionError` if it cannot be used. */
export function parseEtagsRule(
  text: ByteString,
  language: string | undefined,
  warn: (message: ByteString) => void,
): EtagsRule {
  const { body: source, rest } = splitDelimited(text, ESCAPES);
  if (source === '' || rest === '') throw new DefinitionError(`"${text}" is not /PATTERN/[NAME/][MODIFIERS]`);
  const named = splitDelimited(rest, ESCAPES);
  const name = named.rest === '' ? undefined : named.body;
  if (name === '') throw new DefinitionError(`the name in ${text} is empty`);
  const modifiers = (name === undefined ? rest : named.rest).slice(1);
  for (const unknown of modifiers.replace(/[ims]/g, '')) warn(`ignoring the unknown modifier ${unknown} in ${text}`);
  const pattern: Pattern = {
    source,
    syntax: 'emacs',
    ignoreCase: modifiers.includes('i'),
    multiline: true,
    stopsAtNewline: modifiers.includes('s') ? 'nothing' : 'dot',
  };
  const fault = faultOf(pattern);
  if (fault) throw new DefinitionError(`bad regular expression ${text}: ${fault}`);
  return { pattern, name, language, spansLines: /[ms]/.test(modifiers) };
}
