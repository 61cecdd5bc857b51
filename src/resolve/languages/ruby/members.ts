// The members that one file gives a class or module, and the calls that define some.
import { table } from '../../rules.js';
import { type Declaration, type Details, declarationOf } from '../../scope.js';
import type { Node } from '../../syntax.js';

export interface Member extends Declaration {
  /** For a constant that names a class or module. */
  readonly path?: string;
  /** The method of which it is an alias, or the instance variable that it reads. */
  readonly standsFor?: string | undefined;
}

export class Part {
  readonly bodies: Node[] = [];
  readonly members = new Map<string, Member[]>();
  readonly superclass: Node[] = [];
  readonly include: Node[] = [];
  readonly prepend: Node[] = [];
  readonly extend: Node[] = [];

  add(node: Node | undefined, details: Details & Partial<Member>): void {
    if (!node) return;
    const start = node.start + Number(node.type === 'simple_symbol');
    const member = { ...declarationOf(node), name: nameOf(node), start, ...details };
    const namesakes = this.members.get(member.name);
    if (namesakes) namesakes.push(member);
    else this.members.set(member.name, [member]);
  }
}

export const isConstant = (name: string): boolean => /^\p{Lu}/u.test(name);
export const nameOf = (node: Node): string => node.text.replace(/^:?["']?|["']$/g, '');
export const argumentsOf = (call: Node | undefined): Node[] => call?.get('arguments')?.named ?? [];

type Macro = (list: readonly Node[], part: Part, isStatic: boolean, call: Node) => void;

const isLiteral = ({ type }: Node): boolean => /^(?:simple_symbol|delimited_symbol|string)$/.test(type);

export const attributes =
  (...endings: string[]): Macro =>
  (list, part, isStatic) => {
    for (const node of list.filter(isLiteral))
      for (const ending of endings)
        part.add(node, { isStatic, name: nameOf(node) + ending, standsFor: `@${nameOf(node)}` });
  };

export const MACROS = table<Macro>({
  'attr attr_reader': attributes(''),
  attr_writer: attributes('='),
  attr_accessor: attributes('', '='),
  'alias_method define_method'([name, original], part, isStatic) {
    if (name && isLiteral(name)) part.add(name, { isStatic, standsFor: original && nameOf(original) });
  },
  'def_delegators def_instance_delegators': (list, part, isStatic, call) =>
    attributes('')(list.slice(1), part, isStatic, call),
  'def_delegator def_instance_delegator': (list, part, isStatic, call) =>
    attributes('')(list.slice(-1), part, isStatic, call),
  // `include A, B` puts A before B, but a later `include` before both.
  include: (list, part, isStatic) => (isStatic ? part.extend : part.include).unshift(...list),
  prepend: (list, part, isStatic) => (isStatic ? part.extend : part.prepend).unshift(...list),
  extend: (list, part) => part.extend.unshift(...list),
  module_function(list, part, _, call) {
    const names = list.map((node) => nameOf(node.get('name') ?? node));
    for (const member of [...part.members.values()].flat()) {
      const isMeant = list.length > 0 ? names.includes(member.name) : member.start > call.start;
      if (isMeant && member.isStatic === false) part.add(member.node, { ...member, isStatic: true });
    }
  },
});
