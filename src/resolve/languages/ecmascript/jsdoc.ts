// The types in documentation comments, which are all that JavaScript has.
import type { Resolution } from '../../resolution.js';
import { type Declaration, type Scope, Space } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Foreign, Namespace, several, UNKNOWN, useOf, type Value } from '../../values.js';
import { required } from './modules.js';

interface DocTag {
  readonly tag: string;
  readonly type: string;
  readonly name: string;
  /** Of the name, in the text that was read. */
  readonly start: number;
}

const TAG = /@(\w+)[ \t]*(?:\{((?:[^{}@]|\{(?:[^{}@]|\{[^{}@]*\})*\})*)\})?[ \t]*\[?([\w$.]*)/g;
const TYPE_TOKEN = /"[^"]*"|'[^']*'|[\w$]+|\[\]|=>|[^\s*]/g;
/** Through these a comment reaches the declaration that they hold. */
const WRAPPERS =
  /^(?:variable_declarator|(?:lexical|variable)_declaration|(?:export|expression)_statement|assignment_expression|pair|public_field_definition)$/;
const MAX_TYPE_LENGTH = 500;

function tagsIn(text: string): DocTag[] {
  return Array.from(text.matchAll(TAG), ({ 0: whole, 1: tag, 2: type = '', 3: name, index }) => ({
    tag,
    type,
    name,
    start: index + whole.length - name.length,
  }));
}

function tagsAbove(node: Node): DocTag[] {
  for (let holder: Node | undefined = node; holder; holder = holder.parent) {
    const { previous } = holder;
    if (previous?.type === 'comment' && previous.text.startsWith('/**')) return tagsIn(previous.text);
    if (!WRAPPERS.test(holder.parent?.type ?? '')) break;
  }
  return [];
}

/** Reads as much of a type as it understands. */
class TypeReader {
  private readonly tokens: string[];

  constructor(
    text: string,
    private readonly at: Node,
    private readonly r: Resolution,
  ) {
    this.tokens = (text.slice(0, MAX_TYPE_LENGTH).match(TYPE_TOKEN) ?? []).reverse();
  }

  /** The type, not an object of it. */
  union(): Value {
    const parts = [this.single()];
    while (this.accept('|') || this.accept('&')) parts.push(this.single());
    return several(parts);
  }

  private single(): Value {
    while (['?', '!', '.', 'readonly', 'typeof'].some((prefix) => this.accept(prefix)));
    let value = this.accept('(') ? this.list(')')[0] : this.path();
    if (this.accept('<')) value = value.withTypeArguments(this.list('>').map((each) => each.instance()));
    while (this.accept('[]')) value = new Foreign(this.at.file.rules, '[]', [value.instance()]);
    return value;
  }

  private path(): Value {
    const { r, at } = this;
    const name = this.tokens.pop() ?? '';
    if (name === '[')
      return new Foreign(
        at.file.rules,
        '[]',
        this.list(']').map((each) => each.instance()),
      );
    if (/^(?:string|number|boolean)$/.test(name)) return new Foreign(at.file.rules, name);
    if (/^(?:null|undefined|any|[Oo]bject|\W.*)$/.test(name)) return UNKNOWN;
    const isImport = name === 'import' && this.accept('(');
    let meanings = isImport
      ? required(this.tokens.pop()?.slice(1, -1) ?? '', at.file, useOf(''), r)
      : r.lookUp(useOf(name), at);
    if (isImport) this.accept(')');
    while (this.accept('.') && this.tokens.at(-1) !== '<')
      meanings = r.valueOfMeanings(meanings).member(useOf(this.tokens.pop() ?? ''));
    return r.valueOfMeanings(meanings);
  }

  private list(closer: string): Value[] {
    const values = [this.union()];
    while (this.accept(',')) values.push(this.union());
    this.accept(closer);
    return values;
  }

  private accept(token: string): boolean {
    return this.tokens.at(-1) === token && this.tokens.pop() !== undefined;
  }
}

const typeIn = (text: string, at: Node, r: Resolution): Value => new TypeReader(text, at, r).union();

/** An object of the type that the comment above a node gives, for `@type`, `@returns` or `@param NAME`. */
export function documented(node: Node, tag: string, r: Resolution, name?: string): Value {
  if (/\.[cm]?tsx?$/.test(node.file.path)) return UNKNOWN;
  const found = tagsAbove(node).find((each) => each.tag.startsWith(tag) && (name === undefined || each.name === name));
  return found && found.tag !== 'typedef' ? typeIn(found.type, node, r).instance() : UNKNOWN;
}

/** Declares each `@typedef` of a file, with its `@property` list. */
export function declareTypedefs(root: Node, scope: Scope): void {
  const { text } = root.file;
  if (/\.[cm]?tsx?$/.test(root.file.path)) return;
  for (let at = text.indexOf('@typedef'), end = 0; at >= 0 && end >= 0; at = text.indexOf('@typedef', end)) {
    const start = at;
    end = text.indexOf('*/', at);
    let properties: Declaration[] = [];
    for (const { tag, type, name, start: offset } of tagsIn(text.slice(at, Math.max(at, end)))) {
      const place = { name, node: root, start: start + offset };
      if (tag.startsWith('prop')) properties.push({ ...place, derive: (r) => typeIn(type, root, r).instance() });
      if (tag !== 'typedef') continue;
      const own: Declaration[] = [];
      properties = own;
      const members = (r: Resolution): Value =>
        new Namespace((use) =>
          r.meaningsFor(
            own.filter((each) => each.name === use.name),
            use,
          ),
        );
      scope.add({ ...place, space: Space.Type, derive: (r) => (own.length > 0 ? members(r) : typeIn(type, root, r)) });
    }
  }
}
