import { spells } from '../../../scan/keywords.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Kinds } from '../../../tags/language.js';
import { MAX_NAME_LENGTH } from '../../../tags/limits.js';
import { Extra, qualifiedName, type Tag } from '../../../tags/tag.js';
import { Binding, Frame, type FunctionHead, Site, Tagger, Value } from './tagger.js';

export const JAVASCRIPT_KINDS = {
  function: { letter: 'f', description: 'functions' },
  class: { letter: 'c', description: 'classes' },
  method: { letter: 'm', description: 'methods' },
  property: { letter: 'p', description: 'properties' },
  constant: { letter: 'C', description: 'constants' },
  variable: { letter: 'v', description: 'global variables' },
  generator: { letter: 'g', description: 'generators' },
  getter: { letter: 'G', description: 'getters' },
  setter: { letter: 'S', description: 'setters' },
  field: { letter: 'M', description: 'fields' },
} satisfies Kinds;

type Kind = keyof typeof JAVASCRIPT_KINDS;

/** As in ctags, an object with members is a class, and so is a function that uses `this` or has a prototype. */
export class JavaScriptTagger extends Tagger<Kind> {
  /** The classes tagged so far, which an assignment to a prototype need not tag again. */
  private readonly classes = new Set<ByteString>();

  value(binding: Binding, value: Value, frame: Frame): Tag | undefined {
    const kind = this.kindOfValue(binding, value, frame);
    return kind && this.tags.record(this.create(kind, binding));
  }

  private kindOfValue({ site, owner }: Binding, value: Value, frame: Frame): Kind | undefined {
    switch (site) {
      case Site.Field:
        return 'field';
      case Site.Property:
        return owner && 'property';
      case Site.Shorthand:
        return owner && 'field';
      case Site.PrototypeMember:
        return 'method';
      case Site.ThisMember:
        return value === Value.Arrow ? 'method' : undefined;
      case Site.Constant:
      case Site.Variable:
      case Site.Assignment:
        break;
      default:
        return undefined;
    }
    if (value === Value.Arrow && (frame.hidesVariables || site === Site.Assignment)) return 'function';
    if (frame.hidesVariables) return undefined;
    if (value === Value.NewObject) return 'class';
    if (value === Value.NewFunction) return 'function';
    if (site === Site.Assignment && value === Value.Plain) return undefined;
    return site === Site.Constant ? 'constant' : 'variable';
  }

  beginFunction({ binding, own, offset, isGenerator }: FunctionHead, frame: Frame): Frame {
    const kind = isGenerator ? 'generator' : 'function';
    if (binding?.site === Site.Wrapper) {
      const body = new Frame(frame.scope, frame.hidesVariables);
      body.alias = own && this.create(kind, own);
      return body;
    }
    const named = binding && isNamed(binding) ? binding : own;
    const method = named && methodKind(named, isGenerator, frame);
    let tag: Tag | undefined;
    if (named) tag = this.create(method ?? kind, named, named.inLiteral ? (named.owner ?? frame.scope) : named.owner);
    else if (frame.handovers > 0) tag = this.anonymous('function', offset, frame.scope);
    const body = new Frame(tag ?? frame.scope, true);
    body.tag = tag;
    // Methods come before what they hold, and functions after it.
    body.isMethod = method !== undefined;
    if (tag && method) this.tags.record(tag);
    if (own && named && named !== own && !isMember(named) && this.name(own.start, own.end) !== tag?.name) {
      body.alias = this.create(kind, own);
    }
    return body;
  }

  override endFunction(body: Frame): void {
    const { tag, alias } = body;
    if (tag && !body.isMethod) {
      if (body.usesThis) this.makeClass(tag);
      this.tags.record(tag);
    }
    if (alias) this.tags.record(alias);
  }

  beginArrow(binding: Binding | undefined, frame: Frame): Frame {
    const body = new Frame(frame.scope, binding?.site !== Site.Wrapper || frame.hidesVariables);
    body.tag = binding && this.value(binding, Value.Arrow, frame);
    body.handovers = frame.handovers;
    return body;
  }

  beginClass(binding: Binding | undefined, own: Binding | undefined, offset: number, frame: Frame): Tag[] {
    const tags: Tag[] = [];
    if (binding && isNamed(binding)) tags.push(this.create('class', binding));
    if (own && tags[0]?.name !== this.name(own.start, own.end)) tags.push(this.create('class', own));
    if (tags.length === 0) tags.push(this.anonymous('class', offset, frame.scope));
    for (const tag of tags) this.noteClass(this.tags.record(tag));
    return tags;
  }

  beginObject(binding: Binding, frame: Frame): Tag | undefined {
    const { site } = binding;
    if (site === Site.Prototype) return binding.owner;
    if (site === Site.Field || site === Site.PrototypeMember) this.value(binding, Value.Plain, frame);
    else if (isNamed(binding) && (binding.owner || !binding.inLiteral)) return this.create('class', binding);
    return undefined;
  }

  override endObject(binding: Binding, scope: Tag, hasMembers: boolean, frame: Frame): void {
    if (binding.site === Site.Prototype) return;
    const tag = hasMembers ? this.tags.record(scope) : this.value(binding, Value.Plain, frame);
    if (tag) tag.end = scope.end;
  }

  override assignment(path: number[], from: number, to: number, mayDefine: boolean, frame: Frame): Binding | undefined {
    const last = to - 2;
    if (last > from && this.spells(path, last, 'prototype')) {
      return new Binding(Site.Prototype, path[last], path[last + 1], this.prototypeOwner(path, from, last, frame));
    }
    if (last > from + 2 && this.spells(path, last - 2, 'prototype')) {
      const owner = this.prototypeOwner(path, from, last - 2, frame);
      return new Binding(Site.PrototypeMember, path[last], path[last + 1], owner);
    }
    if (!mayDefine) return undefined;
    const onThis = last === from + 2 && this.spells(path, from, 'this') && !frame.isFile;
    const owner = last === from ? frame.scope : this.scopeOf(path, from, last, frame);
    return new Binding(onThis ? Site.ThisMember : Site.Assignment, path[last], path[last + 1], owner);
  }

  private spells(path: number[], index: number, word: string): boolean {
    return path[index + 1] - path[index] === word.length && spells(this.tags.source.bytes, path[index], word);
  }

  /** The scope that the names of a path spell. */
  private scopeOf(path: number[], from: number, to: number, frame: Frame): Tag | undefined {
    const names: ByteString[] = [];
    const onThis = this.spells(path, from, 'this');
    for (let index = onThis ? from + 2 : from; index < to; index += 2) {
      if (!this.spells(path, index, 'prototype')) names.push(this.name(path[index], path[index + 1]));
    }
    const root = onThis ? frame.scope : undefined;
    return names.length > 0 ? this.tags.unrecorded('class', names.join('.'), path[from], root) : root;
  }

  private prototypeOwner(path: number[], from: number, to: number, frame: Frame): Tag {
    const last = to - 2;
    const owner = last > from ? this.scopeOf(path, from, last, frame) : undefined;
    const tag = this.create('class', new Binding(Site.Assignment, path[last], path[last + 1], owner));
    return this.noteClass(tag) ? this.tags.record(tag) : tag;
  }

  private makeClass(tag: Tag): void {
    tag.kind = this.tags.kind('class');
    tag.parent = this.scopeFor('class', tag.parent);
    this.noteClass(tag);
  }

  /** Returns whether the class is new. A name past the limit is not hashed, as every class inside would repeat it. */
  private noteClass(tag: Tag): boolean {
    const name = qualifiedName(tag);
    const known = this.classes.size;
    return name.length > MAX_NAME_LENGTH || this.classes.add(name).size > known;
  }

  private create(kind: Kind, { start, end, owner }: Binding, scope = owner): Tag {
    // A name that spans lines is addressed by its last.
    const name = this.name(start, end);
    const tag = this.tags.unrecorded(
      kind,
      name,
      name.length === end - start ? start : end - 1,
      this.scopeFor(kind, scope),
    );
    if (name === '' && end - start === 2) tag.extras |= Extra.Null;
    return tag;
  }

  private anonymous(kind: 'function' | 'class', offset: number, scope: Tag | undefined): Tag {
    const name = this.tags.anonymousName(kind, kind === 'class' ? 'AnonymousClass' : 'AnonymousFunction');
    const tag = this.tags.unrecorded(kind, name, offset, this.scopeFor(kind, scope));
    tag.extras |= Extra.Anonymous;
    return tag;
  }

  /** ctags calls the scope of a function a function, and every other scope a class. */
  private scopeFor(kind: Kind, scope: Tag | undefined): Tag | undefined {
    if (!scope || (kind !== 'function' && scope.kind.name === 'class')) return scope;
    return this.tags.unrecorded(kind === 'function' ? kind : 'class', scope.name, scope.offset, scope.parent);
  }
}

function isNamed({ site }: Binding): boolean {
  return site !== Site.Prototype && site !== Site.Wrapper;
}

function isMember({ site }: Binding): boolean {
  return site === Site.Property || site === Site.Field || site === Site.PrototypeMember;
}

/** The kind of a function that is a member of something. */
function methodKind(binding: Binding, isGenerator: boolean, frame: Frame): Kind | undefined {
  const { site } = binding;
  if (site === Site.Getter) return 'getter';
  if (site === Site.Setter) return 'setter';
  if (site === Site.PrototypeMember) return 'method';
  const inConstructor = frame.usesThis && site !== Site.Declaration && binding.owner === frame.scope;
  if (site !== Site.Method && site !== Site.ThisMember && !isMember(binding) && !inConstructor) return undefined;
  return isGenerator ? 'generator' : 'method';
}
