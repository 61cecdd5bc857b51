// Procedures, namespaces, and the commands that run scripts.
import { Byte } from '../../../scan/bytes.js';
import type { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { type ByteString, squeeze } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import { Extra, qualifiedName, type Tag } from '../../../tags/tag.js';
import { COMMANDS, EXPORTS, K, SUBCOMMANDS } from './keywords.js';
import { WordReader } from './words.js';

/** Procedures that were written with their namespace. Their qualified tags have no scope, so they are made here. */
const PREFIXED = new WeakSet<Tag>();

/** The name from the global namespace, which is `::` unless the user chose another prefix. */
function absoluteName(tag: Tag): ByteString {
  return tag.parent || tag.language.rootPrefix(tag.kind) ? qualifiedName(tag) : `::${tag.name}`;
}

export function qualify(tag: Tag): ByteString | undefined {
  return PREFIXED.has(tag) || tag.extras & Extra.Qualified ? undefined : absoluteName(tag);
}

/** The tag as the scope of others. Scopes at the top are spelled from the global namespace. */
function asScope(tag: Tag): Tag {
  if (tag.parent || tag.language.rootPrefix(tag.kind)) return tag;
  const scope = tag.copy();
  scope.name = absoluteName(tag);
  return scope;
}

export abstract class CommandScanner extends WordReader {
  protected namespace: Tag | undefined = undefined;
  private readonly imported = new Map<ByteString, K>();

  /** Is called at the first argument of a command of TclOO or [incr Tcl]. */
  protected abstract classCommand(keyword: K): void;

  protected command(): void {
    let keyword = this.keyword(COMMANDS);
    if (keyword === K.Other && this.imported.size > 0) keyword = this.imported.get(this.text()) ?? K.Other;
    if (keyword === K.Other || !this.nextWord()) return;
    if (keyword === K.Proc) this.procedure();
    else if (keyword === K.Namespace) this.namespaceCommand();
    else if (keyword >= K.OoClass) this.classCommand(keyword);
    else this.control(keyword, this.command);
  }

  /** Visits the commands in the scripts that a command runs. The current word is its first argument. */
  protected control(keyword: K, visit: () => void): void {
    if (keyword === K.Control) for (; this.atWord(); this.next()) this.body(visit);
    else if (keyword === K.Switch) this.switchCommand(visit);
    else if (keyword === K.Try) this.tryCommand(visit);
    else if (keyword === K.Loop || (keyword === K.Dict && this.keyword(SUBCOMMANDS) === K.Loop)) this.finalBody(visit);
    else if (keyword === K.Elsewhere || keyword === K.Apply) this.elsewhere(keyword);
    else if (keyword === K.Interp && this.keyword(SUBCOMMANDS) === K.Eval) this.elsewhere(keyword);
  }

  protected keyword(table: Keywords): K {
    const { bytes, start, pos } = this;
    if (!this.at(Token.Word)) return K.Other;
    const isAbsolute = bytes[start] === Byte.Colon && bytes[start + 1] === Byte.Colon && pos > start + 2;
    return table.lookup(bytes, isAbsolute ? start + 2 : start, pos);
  }

  /** Reads the last word of the command as a script. */
  protected finalBody(visit: () => void = this.command): void {
    for (; this.atWord(); this.next()) if (this.atLastWord()) this.body(visit);
  }

  private switchCommand(visit: () => void): void {
    while (this.bytes[this.start] === Byte.Minus && !this.atLastWord()) {
      if (this.keyword(SUBCOMMANDS) === K.VariableOption) this.nextWord();
      if (!this.nextWord()) return;
    }
    if (!this.nextWord()) return;
    if (this.atLastWord()) this.body(() => this.arms(visit));
    else this.arms(visit);
  }

  /** Every second word is a script: behind a pattern of `switch`, or the parameters of a lambda. */
  private arms(visit: () => void): void {
    for (; this.nextWord(); this.nextWord()) this.body(visit);
  }

  private tryCommand(visit: () => void): void {
    for (; this.atWord(); this.nextWord()) {
      // A code and a list of variables stand before the script of a handler.
      if (this.keyword(SUBCOMMANDS) !== K.Handler) this.body(visit);
      else if (this.nextWord()) this.nextWord();
    }
  }

  private elsewhere(keyword: K): void {
    const { namespace } = this;
    this.namespace = undefined;
    if (keyword === K.Apply) this.body(() => this.arms(this.command));
    else this.control(K.Control, this.command);
    this.namespace = namespace;
  }

  /** The value of the current word. Substitutions stay as they are written. */
  protected value(): ByteString {
    const content = this.content();
    return this.at(Byte.OpenBrace) || !content.includes('\\') ? content : content.replace(/\\(\W)/g, '$1');
  }

  /** Whether the current word is a name whose last part is not computed. */
  protected atName(): boolean {
    if (this.computedEnd === 0) return this.atWord();
    return this.source.text.slice(this.computedEnd, this.pos).includes('::');
  }

  protected define(tags: TagSink, kind: string, parent: Tag | undefined): Tag {
    const tag = tags.unrecorded(kind, this.value(), this.start, parent);
    return this.atName() ? tags.record(tag) : tag;
  }

  /** The scope for a namespace or class that the current word names. */
  protected enclosing(): Tag | undefined {
    return this.source.text.startsWith('::', this.contentStart()) ? undefined : this.namespace;
  }

  protected signature(): ByteString {
    return squeeze(this.text().replaceAll('\\\n', ' '));
  }

  private procedure(): void {
    const { tags, namespace } = this;
    const tag = this.define(tags, 'procedure', this.enclosing());
    const path = tag.name;
    const cut = path.lastIndexOf('::');
    let qualified: Tag | undefined;
    if (cut >= 0) tag.name = path.slice(cut + 2);
    if (cut > 0) {
      tag.parent = tags.unrecorded('namespace', path.slice(0, cut), tag.offset);
      if (tags.wantsExtra(Extra.Qualified) && this.atName()) {
        PREFIXED.add(tag);
        qualified = tags.addNamed('procedure', path, tag.offset);
        qualified.extras |= Extra.Qualified;
      }
    }
    if (this.nextWord()) {
      if (tags.wantsField('signature')) tag.signature = this.signature();
      if (tags.wants('parameter') && this.computedEnd === 0) this.parameters(asScope(tag));
    }
    this.namespace = tag.parent;
    if (this.nextWord()) this.body();
    this.namespace = namespace;
    tag.end = this.finishCommand();
    if (qualified) Object.assign(qualified, { signature: tag.signature, end: tag.end });
  }

  /** Each is a name, or a list of a name and a default. */
  private parameters(scope: Tag): void {
    const isNumbered = !this.at(Token.Word);
    this.elements((nth) =>
      this.elements((index) => {
        if (index > 0) return;
        const tag = this.define(this.tags, 'parameter', scope);
        if (isNumbered) tag.nth = nth;
      }),
    );
  }

  private namespaceCommand(): void {
    const subcommand = this.keyword(SUBCOMMANDS);
    if (subcommand === K.Import) while (this.nextWord()) this.importPattern();
    else if (subcommand === K.Eval && this.nextWord()) this.namespaceEval();
  }

  private importPattern(): void {
    const [, namespace, pattern] = /^(?:::)?(\w+)::(\w*\*?)$/.exec(this.content()) ?? [];
    for (const [name, keyword] of Object.entries(EXPORTS.get(namespace) ?? {})) {
      const matches = pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
      if (matches) this.imported.set(name, keyword);
    }
  }

  private namespaceEval(): void {
    const { namespace } = this;
    const tag = this.define(this.tags, 'namespace', this.enclosing());
    this.namespace = this.atName() && tag.name !== '::' ? asScope(tag) : undefined;
    while (this.nextWord()) this.body();
    this.namespace = namespace;
    tag.end = this.finishCommand();
  }
}
