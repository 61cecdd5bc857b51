// The classes of TclOO and [incr Tcl].
import { Byte } from '../../../scan/bytes.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Tag } from '../../../tags/tag.js';
import { CommandScanner } from './commands.js';
import { COMMANDS, ITCL_MEMBERS, K, OO_MEMBERS, SUBCOMMANDS } from './keywords.js';

const ITCL_KINDS: Partial<Record<K, string>> = {
  [K.Variable]: 'variable',
  [K.Common]: 'common',
  [K.Proc]: 'procedure',
};

export class Scanner extends CommandScanner {
  private readonly oo = this.tags.subparser('TclOO');
  private readonly itcl = this.tags.subparser('ITcl');

  protected classCommand(keyword: K): void {
    const { oo, itcl } = this;
    if (keyword === K.OoClass || keyword === K.OoDefine) {
      if (oo) this.ooClass(oo, keyword);
    } else if (itcl && keyword === K.ItclClass) {
      const owner = this.define(itcl, 'class', this.enclosing());
      if (this.nextWord()) this.body(() => this.itclMember(itcl, owner, undefined));
    } else if (itcl) this.itclBody(itcl, keyword === K.ItclBody ? 'method' : 'variable');
  }

  private ooClass(tags: TagSink, keyword: K): void {
    const isNew = keyword === K.OoClass;
    if (isNew && !(this.keyword(SUBCOMMANDS) === K.Create && this.nextWord())) return;
    const parent = this.enclosing();
    const owner = isNew
      ? this.define(tags, 'class', parent)
      : tags.unrecorded('class', this.value(), this.start, parent);
    const scope = this.atName() ? owner : undefined;
    const member = (): void => this.ooMember(tags, scope, undefined);
    if (isNew) this.finalBody(member);
    else this.bodyOrRest(member);
    owner.end = this.finishCommand();
  }

  /** Behind the current word stands either a script of members, or the words of a single one. */
  private bodyOrRest(member: () => void): void {
    if (!this.nextWord()) return;
    if (this.at(Byte.OpenBrace)) this.body(member);
    else if (this.descend()) {
      member();
      this.ascend();
    }
  }

  /** The body of a class is a script, so members may stand in `if` and the like. */
  private controlledMembers(member: () => void): void {
    const keyword = this.keyword(COMMANDS);
    if (this.nextWord()) this.control(keyword, member);
  }

  private ooMember(tags: TagSink, owner: Tag | undefined, access: string | undefined): void {
    const keyword = this.keyword(OO_MEMBERS);
    if (keyword === K.Other) this.controlledMembers(() => this.ooMember(tags, owner, access));
    else if (keyword === K.Inherit) this.superclasses(owner);
    else if (keyword === K.Self || keyword === K.Access) {
      this.bodyOrRest(() => this.ooMember(tags, owner, keyword === K.Self ? access : 'private'));
    } else if (keyword === K.Lifecycle || this.nextWord()) {
      const tag = this.define(tags, 'method', owner);
      tag.access = access;
      // In Tcl 9, an option may stand before the parameters.
      if (this.nextWord() && this.bytes[this.start] === Byte.Minus) {
        if (this.text() === '-private') tag.access = 'private';
        this.next();
      }
      if (this.at(Byte.OpenBrace) && !this.atLastWord()) tag.signature = this.signature();
      this.finalBody();
      tag.end = this.finishCommand();
    }
  }

  private itclMember(tags: TagSink, owner: Tag, access: string | undefined): void {
    const keyword = this.keyword(ITCL_MEMBERS);
    if (keyword === K.Other) this.controlledMembers(() => this.itclMember(tags, owner, access));
    else if (keyword === K.Inherit) this.superclasses(owner);
    else if (keyword === K.Access) {
      const stated = this.text();
      this.bodyOrRest(() => this.itclMember(tags, owner, stated));
    } else if (keyword === K.Lifecycle || this.nextWord()) {
      const tag = this.define(tags, ITCL_KINDS[keyword] ?? 'method', owner);
      tag.access = access;
      tag.end = this.finishCommand();
    }
  }

  /** The implementation of a member, outside its class. */
  private itclBody(tags: TagSink, kind: string): void {
    const path = this.value();
    const cut = path.lastIndexOf('::');
    if (cut <= 0) return;
    const tag = this.define(tags, kind, tags.unrecorded('class', path.slice(0, cut), this.start, this.enclosing()));
    tag.name = path.slice(cut + 2);
    tag.end = this.finishCommand();
  }

  private superclasses(owner: Tag | undefined): void {
    const names: string[] = [];
    while (this.nextWord()) if (this.bytes[this.start] !== Byte.Minus) names.push(this.value());
    if (owner && names.length > 0) owner.inherits = names.join(',');
  }
}
