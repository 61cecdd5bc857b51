// The syntax of classes, in Perl itself and in Object::Pad. None of its words is reserved, so what follows one decides.
import type { ByteString } from '../../../tags/byte-string.js';

export const CLASS_HEAD =
  /\s+[\w:\x80-\xff]+(?:\s+v?\d[\d._]*)?(?:\s*(?:[{;#]|(?<!:):(?!:))|\s+(?:isa?|does|extends|implements|with)\s)/y;
export const METHOD_HEAD = /\s+[\w\x80-\xff]+\s*[{(:#]/y;
/** In a class, a method may also have no body, or be named by a variable. */
export const CLASS_METHOD_HEAD = /\s+\$?[\w\x80-\xff]+\s*[{(:#;}]/y;
export const FIELD_HEAD = /\s*[$@%][\w\x80-\xff]+\s*(?:[{;:#}]|=(?!>)|\/\/=|\|\|=)/y;
/** Words that take attributes, so that a colon behind them makes no label. */
export const TAKES_ATTRIBUTES = /^(?:ADJUST|BUILD|method)$/;

const MODIFIER = /(?:^|[\s;{}])(?:my|our|state|async|multi)$/;
const MAX_MODIFIER_LENGTH = ' async'.length;

/** Whether a word that can stand before `class` or `method` ends at `end`. */
export function endsModifier(text: ByteString, end: number): boolean {
  return MODIFIER.test(text.slice(Math.max(0, end - MAX_MODIFIER_LENGTH), end));
}

/** The method that an attribute of a field makes, if any. */
export function accessorName(field: ByteString, attribute: ByteString, argument: ByteString): ByteString | undefined {
  if (attribute === 'writer') return argument || `set_${field}`;
  return /^(?:reader|accessor|mutator)$/.test(attribute) ? argument || field : undefined;
}

/** The class or role that an attribute of a class names, without its version. */
export function parentName(attribute: ByteString, argument: ByteString): ByteString | undefined {
  return attribute === 'isa' || attribute === 'does' ? argument.split(/\s/, 1)[0] : undefined;
}
