// What the parser reports. JavaScript and TypeScript have one grammar here, but make different tags of it.
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Tag } from '../../../tags/tag.js';
import { nameOf } from './spelling.js';

/** The place in which a name is bound. */
export const enum Site {
  Constant,
  Variable,
  /** The head of a `for`. */
  LoopConstant,
  LoopVariable,
  Parameter,
  /** A function or class with a name of its own. */
  Declaration,
  Field,
  Method,
  Getter,
  Setter,
  /** `name: value` in an object literal. */
  Property,
  Shorthand,
  /** `a.name = value` */
  Assignment,
  /** `this.name = value` */
  ThisMember,
  /** `A.prototype.name = value` */
  PrototypeMember,
  /** `A.prototype = value`, where the value only supplies members. */
  Prototype,
  /** No name: the value of a statement such as `(function () {})()`. */
  Wrapper,
}

/** What a value that is no function, class or object literal looks like. */
export const enum Value {
  Plain,
  Arrow,
  Instance,
  NewObject,
  NewFunction,
}

/** A name that waits for its value, which decides the kind of its tag. */
export class Binding {
  access: string | undefined = undefined;
  /** Whether it is a member of an object literal. */
  inLiteral = false;
  /** The tag that `Tagger.value` made of it. */
  tag: Tag | undefined = undefined;

  constructor(
    public site: Site,
    readonly start: number,
    readonly end: number,
    readonly owner: Tag | undefined,
  ) {}
}

/** The file, or the body of a function, class or namespace. */
export class Frame {
  isFile = false;
  isMethod = false;
  /** The tag of the function that this is the body of. */
  tag: Tag | undefined = undefined;
  /** A second name of that function, as in `a = function b() {}`. */
  alias: Tag | undefined = undefined;
  /** Whether a statement of the body itself began with `this`. */
  usesThis = false;
  /** The open blocks within the body. */
  blocks = 0;
  /** The open constructs that hand a value on: parentheses, `return` and `export default`. */
  handovers = 0;
  /** The open initializers of variables and fields. */
  initializers = 0;

  constructor(
    readonly scope: Tag | undefined,
    /** Whether its variables are left untagged. */
    readonly hidesVariables: boolean,
  ) {}
}

export interface FunctionHead {
  /** The name that the function is bound to. */
  readonly binding: Binding | undefined;
  /** The name behind `function`. */
  readonly own: Binding | undefined;
  readonly offset: number;
  readonly isGenerator: boolean;
}

export type TypeKind = 'interface' | 'enum' | 'enumerator' | 'namespace' | 'alias';

export abstract class Tagger<KindName extends string = string> {
  constructor(protected readonly tags: TagSink<KindName>) {}

  /** Tags a name whose value is no function, class or object literal, or that has none. */
  abstract value(binding: Binding, value: Value, frame: Frame): Tag | undefined;

  /** Returns the frame of the function's parameters and body. */
  abstract beginFunction(head: FunctionHead, frame: Frame): Frame;

  endFunction(_body: Frame): void {}

  /** Returns the frame of an arrow function's body. */
  abstract beginArrow(binding: Binding | undefined, frame: Frame): Frame;

  /** Returns the class's tags. The first is the scope of its members. */
  abstract beginClass(binding: Binding | undefined, own: Binding | undefined, offset: number, frame: Frame): Tag[];

  /** Returns the scope of the members, if they are to have one. */
  abstract beginObject(binding: Binding, frame: Frame): Tag | undefined;

  endObject(_binding: Binding, _scope: Tag, _hasMembers: boolean, _frame: Frame): void {}

  /** Tags a declaration that only TypeScript has. */
  declaration(_kind: TypeKind, _start: number, _end: number, _scope: Tag | undefined): Tag | undefined {
    return undefined;
  }

  /**
   * What an assignment to `a.b.c` binds, if anything. `path` holds the start and end of each name, from index `from`
   * up to `to`. `mayDefine` is false if the value is sure to be no function, class, object or instance.
   */
  assignment(_path: number[], _from: number, _to: number, _mayDefine: boolean, _frame: Frame): Binding | undefined {
    return undefined;
  }

  protected name(start: number, end: number): ByteString {
    return nameOf(this.tags.source.text.slice(start, end));
  }
}
