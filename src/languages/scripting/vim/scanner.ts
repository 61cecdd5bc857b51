// Legacy and Vim9 script, a command at a time.
import { Blocks } from '../../../scan/blocks.js';
import { Byte, byteSet, LETTER, UPPER, WORD, WORD_START } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { indentation } from '../../../scan/lines.js';
import { lineEnd, nextLine, skipSpace, skipWhile, skipWord } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Tag } from '../../../tags/tag.js';
import { COMMANDS, Command, INTERPRETERS } from './commands.js';
import { ARGUMENT_END, Cursor } from './cursor.js';
import type { KindName, VimTags } from './kinds.js';
import { scanVimball } from './vimball.js';

const LEADER = byteSet(' \t:');
const ENDS_COMMAND = byteSet('!|<"', ARGUMENT_END);
const GROUP_END = byteSet('|"', ARGUMENT_END);
const VARIABLE = byteSet('#', WORD);
const FUNCTION_NAME = byteSet('#:.{}', WORD);

const ASSIGNMENT = /[ \t]*(?:[-+*/%]|\.\.?)?=(?![=~])/y;
const SCOPE_PREFIX = /[a-z]:(?=\w)|\$/y;
const MAP_ARGUMENT = /<(?:buffer|nowait|silent|special|script|expr|unique)>/iy;
const SCRIPT_ID = /<sid>/iy;
const TYPE_PARAMETERS = /<[\w, ]*>/y;
const HERE_OPTIONS = /[ \t]*(?:trim|eval)\b/y;
const HERE_ASSIGNMENT = /(?::[^=\n|]*|[ \t]*)=<</y;
const PARENT_TYPES = /\b(?:extends|implements)\b/;

/** What a block was opened by, and how far that was indented. A lambda's opener is `Command.Other`. */
interface Opener {
  readonly command: Command;
  readonly margin: number;
}

const isType = ({ command }: Opener): boolean =>
  command === Command.Class || command === Command.Interface || command === Command.Enum;

/** Vim refuses a global function in lower case. A name with braces is known only when it runs. */
const isFunctionName = (name: ByteString): boolean => /^(?:[A-Z]|s:\w)|\w[.#]\w/.test(name) && !name.includes('{');

export class Scanner extends Cursor {
  private readonly blocks: Blocks<Opener>;
  private lineStart = 0;
  private margin = 0;
  private isVim9Script = false;

  constructor(private readonly tags: VimTags) {
    super(tags.source);
    this.blocks = new Blocks(tags);
  }

  script(): void {
    const { source, bytes } = this;
    while (this.pos < source.length) {
      this.lineStart = this.pos;
      this.margin = indentation(bytes, this.pos);
      while (this.command());
      const end = lineEnd(source, this.pos);
      if (end >= 4 && spells(bytes, end - 4, '=> {') && this.inVim9()) this.openLambda();
      this.pos = end + 1;
    }
    this.blocks.closeAll();
  }

  private inVim9(): boolean {
    const command = this.blocks.innermost?.sort.command;
    return command === undefined ? this.isVim9Script : command !== Command.Function;
  }

  private inFunction(): boolean {
    const block = this.blocks.innermost;
    return block !== undefined && !isType(block.sort);
  }

  /** The class, interface or enum whose members are being read. */
  private owner(): Tag | undefined {
    return this.inFunction() ? undefined : this.blocks.scope;
  }

  private open(command: Command, tag?: Tag): void {
    this.blocks.open({ command, margin: this.margin }, tag);
  }

  private openLambda(): void {
    const first = this.bytes[skipWhile(this.bytes, this.lineStart, LEADER)];
    if (first === Byte.Hash) return;
    this.closeLambdas();
    this.open(Command.Other);
  }

  private closeLambdas(): void {
    this.blocks.closeWhile(({ sort }) => sort.command === Command.Other && sort.margin >= this.margin, this.pos);
  }

  /** Passes the name of a command, unless it is that of a variable or a function. */
  private commandName(): Command {
    const { bytes } = this;
    const start = skipWhile(bytes, this.pos, LEADER);
    this.pos = start;
    if (LETTER[bytes[start]] === 0) return Command.Other;
    const end = skipWord(bytes, start);
    const command: Command = COMMANDS.lookup(bytes, start, end);
    if (command === Command.Other || (ENDS_COMMAND[bytes[end]] === 0 && command !== Command.Chainable)) {
      return Command.Other;
    }
    this.pos = end;
    if (this.inVim9() && this.sees(ASSIGNMENT)) return Command.Other;
    this.accept('!');
    this.skipBlanks();
    return command;
  }

  /** Returns whether another command follows on the line. */
  private command(): boolean {
    let command = this.commandName();
    let isAbstract = false;
    for (; command === Command.Modifier || command === Command.Abstract; command = this.commandName()) {
      isAbstract ||= command === Command.Abstract;
    }
    switch (command) {
      case Command.Other:
        if (this.byte === Byte.CloseBrace) this.closeLambdas();
        else if (spells(this.bytes, this.pos, 'g:') && this.inVim9()) this.globalAssignment();
        return false;
      case Command.Chainable:
        return this.skipToNextCommand();
      case Command.Let:
      case Command.Var:
      case Command.Const:
        return this.declaration(command) && this.skipToNextCommand();
      case Command.Augroup:
        this.augroup();
        return this.skipToNextCommand();
      case Command.EndFunction:
        this.blocks.closeThrough(({ sort }) => sort.command !== Command.Other && !isType(sort), this.pos);
        return this.skipToNextCommand();
      default:
        this.wholeLine(command, isAbstract);
        return false;
    }
  }

  private wholeLine(command: Command, isAbstract: boolean): void {
    if (command === Command.Function || command === Command.Def) this.function(command, isAbstract);
    else if (command === Command.Map) this.map();
    else if (command === Command.UserCommand) this.userCommand();
    else if (command === Command.Class) this.type(command, 'class');
    else if (command === Command.Interface) this.type(command, 'interface');
    else if (command === Command.Enum) this.enumerators(this.type(command, 'enum'));
    else if (command === Command.Type) this.typeName('type');
    else if (command === Command.EndType) this.blocks.closeThrough(({ sort }) => isType(sort), this.pos);
    else if (command === Command.Vim9Script) this.isVim9Script = true;
    else if (command === Command.UseVimball) this.vimball();
    else if (command !== Command.Append) this.embeddedScript(command);
    else if (this.atLineEnd() && !this.inVim9()) this.skipHereDocument('.', false);
  }

  /** Tags a name that was just passed. */
  private add(kind: KindName, name: ByteString, scope?: Tag): Tag {
    return this.tags.addNamed(kind, name, this.pos - name.length, scope);
  }

  private function(command: Command, isAbstract: boolean): void {
    const isScriptLocal = this.acceptMatch(SCRIPT_ID);
    if (!isScriptLocal) this.accept('g:');
    const name = this.takeWhile(FUNCTION_NAME);
    if (name === '') return;
    const start = this.pos - name.length;
    this.acceptMatch(TYPE_PARAMETERS);
    this.skipBlanks();
    // Without parameters the command lists a function, unless it is still being written.
    const hasParameters = this.byte === Byte.OpenParen;
    if (!hasParameters && (this.inFunction() || !this.atLineEnd())) return;
    // One that is not indented further is not nested: the function before lacks its end.
    this.blocks.closeWhile(({ sort }) => !isType(sort) && sort.margin >= this.margin, this.lineStart - 1);
    const owner = this.owner();
    const isValid = isScriptLocal || owner !== undefined || isFunctionName(name);
    const tag = isValid ? this.tags.addNamed('function', name, start, owner) : undefined;
    if (!hasParameters) return;
    const signature = this.takeParenthesized();
    if (tag) tag.signature = signature;
    if (!isAbstract && this.blocks.innermost?.sort.command !== Command.Interface) this.open(command, tag);
  }

  /** Returns false behind a here-document. */
  private declaration(command: Command): boolean {
    const kind = command === Command.Const ? 'constant' : 'variable';
    if (this.accept('[')) {
      do {
        this.skipBlanks();
        this.variable(kind);
        this.skipBlanks();
      } while (this.accept(',') || this.accept(';'));
      return true;
    }
    this.variable(kind, command === Command.Let);
    if (!this.acceptMatch(HERE_ASSIGNMENT)) return true;
    this.hereDocument();
    return false;
  }

  private variable(kind: KindName, needsValue = false): void {
    const start = this.pos;
    // An option, a register or one of Vim's own variables.
    const isBuiltIn = this.accept('&') || this.accept('@') || this.accept('v:');
    this.acceptMatch(SCOPE_PREFIX);
    const nameStart = this.pos;
    this.pos = skipWhile(this.bytes, nameStart, VARIABLE);
    if (isBuiltIn || this.pos === nameStart || this.byte === Byte.OpenBrace) return;
    if (this.inFunction() && !spells(this.bytes, start, 'g:')) return;
    const name = this.source.text.slice(start, this.pos);
    const isBareScope = name.length === 1 && this.byte === Byte.Colon && !this.inVim9();
    if (needsValue) this.skipBlanks();
    if (isBareScope || name === '_' || (needsValue && this.atLineEnd())) return;
    this.tags.addNamed(kind, name, start, this.owner());
  }

  /** Vim9 script makes a global variable by assigning to it. */
  private globalAssignment(): void {
    const start = this.pos;
    this.pos = skipWhile(this.bytes, start + 2, VARIABLE);
    if (this.pos === start + 2 || !this.sees(ASSIGNMENT)) return;
    this.pos = start;
    this.declaration(Command.Let);
  }

  /** Passes the options, the marker and the text behind `<<`, and returns where the text ends. */
  private hereDocument(): number | undefined {
    let hasOptions = false;
    while (this.acceptMatch(HERE_OPTIONS)) hasOptions = true;
    this.pos = skipWhile(this.bytes, this.pos, LEADER);
    return this.skipHereDocument(this.takeUntil(ARGUMENT_END) || '.', hasOptions);
  }

  private embeddedScript(command: Command): void {
    const language = INTERPRETERS.get(command);
    if (!language || !this.accept('<<')) return;
    const start = nextLine(this.source, this.pos);
    const end = this.hereDocument();
    if (end !== undefined) this.tags.guest(language, start, end);
  }

  private map(): void {
    while (this.acceptMatch(MAP_ARGUMENT)) this.skipBlanks();
    const start = this.pos;
    const keys = this.takeUntil(ARGUMENT_END);
    this.skipBlanks();
    // With nothing to map them to, the command lists mappings.
    if (!this.atLineEnd()) this.tags.addNamed('map', keys, start);
  }

  private userCommand(): void {
    while (this.byte === Byte.Minus) {
      this.takeUntil(ARGUMENT_END);
      this.skipBlanks();
    }
    if (UPPER[this.byte] === 1) this.add('command', this.takeWhile(WORD));
  }

  private augroup(): void {
    const isDeletion = this.bytes[this.pos - 1] === Byte.Bang || this.bytes[this.pos - 2] === Byte.Bang;
    const name = this.takeUntil(GROUP_END);
    if (name !== '' && !isDeletion && name.toUpperCase() !== 'END') this.add('augroup', name);
  }

  private typeName(kind: KindName): Tag | undefined {
    return this.isVim9Script && UPPER[this.byte] === 1 ? this.add(kind, this.takeWhile(WORD)) : undefined;
  }

  private type(command: Command, kind: KindName): Tag | undefined {
    const tag = this.typeName(kind);
    if (!tag) return undefined;
    const [rest] = this.source.text.slice(this.pos, lineEnd(this.source, this.pos)).split('#', 1);
    if (PARENT_TYPES.test(rest)) {
      tag.inherits = rest
        .match(/[\w.]+/g)
        ?.filter((word) => !PARENT_TYPES.test(word))
        .join(',');
    }
    // Types do not nest.
    this.blocks.closeWhile(() => true, this.lineStart - 1);
    this.open(command, tag);
    return tag;
  }

  /** The values come first in an enum, with commas between them. */
  private enumerators(owner: Tag | undefined): void {
    if (!owner) return;
    const { bytes, source } = this;
    this.pos = lineEnd(source, this.pos);
    do {
      let start = skipSpace(bytes, this.pos);
      while (bytes[start] === Byte.Hash) start = skipSpace(bytes, lineEnd(source, start));
      if (WORD_START[bytes[start]] === 0) return;
      const end = skipWord(bytes, start);
      if (bytes[end] !== Byte.Comma && COMMANDS.lookup(bytes, start, end) !== Command.Other) return;
      this.tags.add('enumerator', start, end, owner);
      this.pos = end;
      if (this.byte === Byte.OpenParen) this.takeParenthesized();
    } while (this.accept(','));
  }

  private vimball(): void {
    const { source } = this;
    const next = nextLine(source, this.pos);
    if (!spells(this.bytes, next, 'finish\n')) return;
    scanVimball(this.tags, nextLine(source, next));
    this.pos = source.length;
  }
}
