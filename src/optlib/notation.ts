// The small notations that definitions of languages share.
import type { ByteString } from '../tags/byte-string.js';

/** A definition that cannot be used. If it is not `fatal`, the run goes on without it. */
export class DefinitionError extends Error {
  constructor(
    message: ByteString,
    readonly fatal = true,
  ) {
    super(message);
  }
}

/**
 * Takes the text up to the next separator, which is the first character of `text`. `escapes` maps the characters that
 * a backslash turns into others; an escaped separator becomes plain. `rest` begins at the closing separator, if any.
 */
export function splitDelimited(
  text: ByteString,
  escapes: Readonly<Record<string, string>>,
): { body: ByteString; rest: ByteString } {
  let body = '';
  let pos = 1;
  for (; pos < text.length && text[pos] !== text[0]; pos++) {
    if (text[pos] !== '\\' || pos + 1 === text.length) body += text[pos];
    else {
      const next = text[++pos];
      body += next === text[0] ? next : (escapes[next] ?? `\\${next}`);
    }
  }
  return { body, rest: text.slice(pos) };
}

/** A flag that follows a definition: a letter, or `{name}` or `{name=value}`. */
export interface Modifier<Target> {
  readonly letter?: string;
  readonly name: string;
  /** The form of its value. */
  readonly takes?: string;
  readonly description: string;
  apply(target: Target, value: ByteString): void;
}

/** Unknown flags are passed over in silence, as ctags does; `/\1/k` without a last slash relies on that. */
export function applyModifiers<Target>(text: ByteString, modifiers: readonly Modifier<Target>[], target: Target): void {
  for (const [item, name, value = ''] of text.matchAll(/\{([^=}]*)(?:=([^}]*))?\}|./gs)) {
    if (item === '{') throw new DefinitionError(`a flag lacks its closing brace in "${text}"`, false);
    modifiers
      .find((modifier) => (name === undefined ? modifier.letter === item : modifier.name === name))
      ?.apply(target, value);
  }
}
