import { UserError } from '../../system/errors.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { FlagUse } from '../flags.js';

/** Something that a letter or a name in braces picks. */
export interface Choice {
  readonly letter?: string | undefined;
  readonly name?: string | undefined;
}

export interface Selection<C extends Choice> {
  readonly choices: readonly C[];
  set(choice: C, enabled: boolean): void;
  /** Gets the letter, or the name with its braces. */
  unknown(item: ByteString): void;
}

export function findChoices<C extends Choice>(choices: readonly C[], item: ByteString): C[] {
  return choices.filter((choice) => (item[0] === '{' ? choice.name === item.slice(1, -1) : choice.letter === item));
}

/** The signs, stars, letters and names in braces of a value such as `+p{local}-d`. */
export function itemsOf(value: ByteString, use: FlagUse): ByteString[] {
  const items = value.match(/\{[^{}]*\}|./gs) ?? [];
  if (items.some((item) => item === '{' || item === '}'))
    throw new UserError(`unbalanced braces in ${use.name}=${value}`);
  return items;
}

/** Applies such a value. Unless it begins with a sign, it replaces what was chosen before. */
export function select<C extends Choice>(
  value: ByteString,
  use: FlagUse,
  { choices, set, unknown }: Selection<C>,
): void {
  let enabling = true;
  if (!/^[+-]/.test(value)) for (const choice of choices) set(choice, false);
  for (const item of itemsOf(value, use)) {
    if (item === '+' || item === '-') enabling = item === '+';
    else if (item === '*') for (const choice of choices) set(choice, enabling);
    else {
      const found = findChoices(choices, item);
      for (const choice of found) set(choice, enabling);
      if (found.length === 0) unknown(item);
    }
  }
}

export function setEnabled(choice: { enabled: boolean }, enabled: boolean): void {
  choice.enabled = enabled;
}

export function setMember<T>(set: Set<T>, member: T, present: boolean): void {
  if (present) set.add(member);
  else set.delete(member);
}
