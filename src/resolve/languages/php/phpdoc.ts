// Reads the types that PHPDoc comments declare.
import type { Resolution } from '../../resolution.js';
import { words } from '../../rules.js';
import type { Declaration } from '../../scope.js';
import { Space } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Foreign, several, UNKNOWN, type Use, type Value } from '../../values.js';
import { named } from './namespaces.js';

const LONGEST_TYPE = 300;
const SCALARS = words(
  'null void never mixed object callable bool boolean true false int integer float string resource',
);
const TAG = /@(?:psalm-|phpstan-)?([a-z-]+)[ \t]+([^\n]*)/g;

/** Splits at a character that is outside all brackets. */
function split(text: string, separators: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('<({'.includes(character)) - Number('>)}'.includes(character));
    if (depth === 0 && separators.includes(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** An object of the type that a text spells. */
export function typeFrom(text: string | undefined, at: Node, r: Resolution): Value {
  if (!text || text.length > LONGEST_TYPE) return UNKNOWN;
  const parts = split(text, '|&');
  if (parts.length > 1) return several(parts.map((part) => typeFrom(part, at, r)));
  if (text.endsWith('[]')) return new Foreign(at.file.rules, 'array', [typeFrom(text.slice(0, -2), at, r)]);
  if (text.startsWith('(')) return typeFrom(text.slice(1, -1), at, r);
  const [, name, held] = /^\??([\w\\$-]+)(?:<(.*)>)?$/.exec(text) ?? [];
  if (!name || SCALARS.has(name)) return UNKNOWN;
  if (/^(?:self|static|\$this)$/.test(name)) return r.selfAt(at) ?? UNKNOWN;
  const [meaning] = named(name, 'class', at, r);
  const isParameter = !meaning.declaration && /^T(?:[A-Z]|$)/.test(name);
  if (isParameter || (!held && /^[a-z]/.test(name) && !meaning.declaration)) return UNKNOWN;
  const type = meaning.value().instance();
  return held ? type.withTypeArguments(split(held, ',').map((each) => typeFrom(each, at, r))) : type;
}

function tagsOf(
  node: Node | undefined,
): { tag: string; fields: string[]; start: number; text: string; comment: Node }[] {
  const comment = node?.previous;
  if (comment?.type !== 'comment') return [];
  return [...comment.text.matchAll(TAG)].map(({ 0: text, 1: tag, 2: rest, index }) => ({
    tag,
    fields: split(rest, ' \t'),
    start: comment.start + index,
    text,
    comment,
  }));
}

/** The type in a tag of the comment above a node. A tag that names another variable does not count. */
export function documentedType(node: Node | undefined, wanted: string, variable?: string): string | undefined {
  const isMeant = (field = ''): boolean =>
    field.includes('$') ? field.slice(field.indexOf('$') + 1) === variable : wanted !== 'param';
  return tagsOf(node).find(({ tag, fields }) => tag === wanted && (!variable || isMeant(fields[1])))?.fields[0];
}

/** The members that `@property` and `@method` declare. */
export function documentedMembers(type: Node, { name, space }: Use): Declaration[] {
  return tagsOf(type).flatMap(({ tag, fields, start, text, comment }) => {
    const isMethod = tag === 'method' && space & Space.Function;
    if (!isMethod && !(tag.startsWith('property') && space & Space.Variable)) return [];
    const spelling = isMethod ? name : `$${name}`;
    const at = fields
      .slice(0, 3)
      .map((field) => field.split('(')[0])
      .indexOf(spelling);
    if (at < 0) return [];
    const offset = isMethod ? text.indexOf(`${name}(`) : text.indexOf(`$${name}`) + 1;
    return { name, node: comment, start: start + offset, derive: (r) => typeFrom(fields[at - 1], type, r) };
  });
}
