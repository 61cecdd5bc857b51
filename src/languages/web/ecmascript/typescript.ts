import type { Kinds } from '../../../tags/language.js';
import type { Tag } from '../../../tags/tag.js';
import { type Binding, Frame, type FunctionHead, Site, Tagger, type TypeKind, Value } from './tagger.js';

export const TYPESCRIPT_KINDS = {
  function: { letter: 'f', description: 'functions' },
  class: { letter: 'c', description: 'classes' },
  interface: { letter: 'i', description: 'interfaces' },
  enum: { letter: 'g', description: 'enums' },
  enumerator: { letter: 'e', description: 'enumerators (values inside an enumeration)' },
  method: { letter: 'm', description: 'methods' },
  namespace: { letter: 'n', description: 'namespaces' },
  parameter: { letter: 'z', description: 'function parameters inside function definitions', off: true },
  property: { letter: 'p', description: 'properties' },
  variable: { letter: 'v', description: 'variables' },
  local: { letter: 'l', description: 'local variables', off: true },
  constant: { letter: 'C', description: 'constants' },
  generator: { letter: 'G', description: 'generators' },
  alias: { letter: 'a', description: 'aliases' },
} satisfies Kinds;

type Kind = keyof typeof TYPESCRIPT_KINDS;

/** Declarations decide the kinds, and values do not. As in ctags, the variables within an initializer get no tags. */
export class TypeScriptTagger extends Tagger<Kind> {
  private readonly wantsParameters = this.tags.wants('parameter');

  value(binding: Binding, _value: Value, frame: Frame): Tag | undefined {
    switch (binding.site) {
      case Site.Constant:
      case Site.LoopConstant:
        return frame.hidesVariables ? undefined : this.add('constant', binding);
      case Site.Variable:
      case Site.LoopVariable: {
        const isLocal = frame.scope !== undefined && frame.scope.kind.name !== 'namespace';
        return frame.hidesVariables ? undefined : this.add(isLocal ? 'local' : 'variable', binding);
      }
      case Site.Parameter:
        return this.wantsParameters && frame.tag ? this.add('parameter', binding) : undefined;
      case Site.Field:
        return this.addMember('property', binding);
      default:
        return undefined;
    }
  }

  beginFunction({ binding, own, isGenerator }: FunctionHead, frame: Frame): Frame {
    const isMethod = binding?.site === Site.Method || binding?.site === Site.Getter || binding?.site === Site.Setter;
    let tag: Tag | undefined;
    if (binding && isMethod && !binding.inLiteral) tag = this.addMember('method', binding);
    else if (binding) this.settle(binding, frame);
    if (own) tag = this.add(isGenerator ? 'generator' : 'function', own);
    if (!tag) return this.unnamedBody(frame);
    const body = new Frame(tag, false);
    body.tag = tag;
    return body;
  }

  beginArrow(binding: Binding | undefined, frame: Frame): Frame {
    const body = this.unnamedBody(frame);
    body.tag = binding && this.settle(binding, frame);
    return body;
  }

  beginClass(binding: Binding | undefined, own: Binding | undefined, offset: number, frame: Frame): Tag[] {
    const holder = binding && this.settle(binding, frame);
    if (own) return [this.add('class', own)];
    if (holder) return [this.tags.unrecorded('class', holder.name, holder.offset, holder.parent)];
    return [this.tags.addAnonymous('class', offset, frame.scope, 'AnonymousClass')];
  }

  beginObject(binding: Binding, frame: Frame): undefined {
    this.settle(binding, frame);
    return undefined;
  }

  override declaration(kind: TypeKind, start: number, end: number, scope: Tag | undefined): Tag {
    return this.tags.addNamed(kind, this.name(start, end), start, scope);
  }

  private settle(binding: Binding, frame: Frame): Tag | undefined {
    binding.tag = this.value(binding, Value.Plain, frame);
    return binding.tag;
  }

  private unnamedBody(frame: Frame): Frame {
    return new Frame(frame.scope, frame.hidesVariables || frame.initializers > 0);
  }

  private add(kind: Kind, { start, end, owner }: Binding): Tag {
    return this.tags.addNamed(kind, this.name(start, end), start, owner);
  }

  private addMember(kind: Kind, binding: Binding): Tag {
    const tag = this.add(kind, binding);
    tag.access = binding.access ?? (tag.name.startsWith('#') ? 'private' : 'public');
    return tag;
  }
}
