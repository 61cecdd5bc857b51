// What needs Unicode's tables. The compiled module calls these in JavaScript, so they take and give only numbers.

export const enum Category {
  /** Also the letters of scripts without case. */
  Lower,
  Upper,
  /** Modifier letters, marks and numbers. */
  Inner,
  /** With the punctuation that is no bracket or quote. */
  Symbol,
  Space,
  Other,
}

export function categoryOf(codePoint: number): Category {
  const character = String.fromCodePoint(codePoint);
  if (/[\p{S}\p{Pc}\p{Pd}\p{Po}]/u.test(character)) return Category.Symbol;
  if (/[\p{Ll}\p{Lo}]/u.test(character)) return Category.Lower;
  if (/[\p{Lu}\p{Lt}]/u.test(character)) return Category.Upper;
  if (/[\p{Lm}\p{M}\p{N}]/u.test(character)) return Category.Inner;
  return /\s/.test(character) ? Category.Space : Category.Other;
}
