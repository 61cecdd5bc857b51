import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte, byteSet, WORD } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { InterpolatingLexer, Template } from '../../scan/interpolating-lexer.js';
import { Token } from '../../scan/lexer.js';
import { hereDocumentEnd } from '../../scan/line-rules.js';
import { matchAt } from '../../scan/skip.js';
import { lineComment, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  resource: { letter: 'r', description: 'resources' },
  data: { letter: 'd', description: 'data sources' },
  variable: {
    letter: 'v',
    description: 'input variables',
    roles: { assigned: { description: 'given a value in a .tfvars file' } },
  },
  provider: { letter: 'p', description: 'providers' },
  module: { letter: 'm', description: 'modules' },
  output: { letter: 'o', description: 'outputs' },
  local: { letter: 'l', description: 'local values' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const SYNTAX = new Syntax({
  comments: [...SLASH_COMMENTS, lineComment('#')],
  special: '"<',
  word: byteSet('-', WORD),
  operators: { '== != => >=': Token.Operator },
});
const STRING = [new Template('"', '${', ['\\', '$$'], false)];
const HERE_DOCUMENT = /<<-?([\w-]+)[ \t]*\n/y;

/** The kind of each block that defines a name, and how many labels it has. The last is the name. */
const BLOCKS = new Map<string, readonly [KindName, number]>([
  ['resource', ['resource', 2]],
  ['ephemeral', ['resource', 2]],
  ['data', ['data', 2]],
  ...(['variable', 'provider', 'module', 'output'] as const).map((kind) => [kind, [kind, 1]] as const),
]);

class Scanner extends InterpolatingLexer<KindName> {
  protected override literalEnd(pos: number): number {
    const { source } = this;
    const [opening, label] = (this.bytes[pos] === Byte.Less && matchAt(HERE_DOCUMENT, source, pos)) || [];
    return opening ? hereDocumentEnd(source, pos + opening.length - 1, label) : this.quotedEnd(pos, STRING);
  }

  definition(): void {
    const keyword = this.text();
    if (!this.accept(Token.Word)) return;
    if (keyword === 'locals') this.block(undefined, () => this.attribute('local'));
    const [kind, count] = BLOCKS.get(keyword) ?? [];
    let tag: Tag | undefined;
    for (let index = 1; !this.afterNewline() && (this.at(Token.String) || this.at(Token.Word)); index++) {
      const isQuoted = this.at(Token.String);
      if (kind && index === count)
        tag = this.tags.addNamed(kind, isQuoted ? this.unquoted() : this.text(), this.start + Number(isQuoted));
      this.next();
    }
    this.skipIf(Byte.OpenBrace);
    this.finish(tag);
  }

  attribute(kind: KindName): Tag | undefined {
    const tag = this.peek() === Byte.Equals ? this.takeWord(kind) : undefined;
    while (tag && !this.afterNewline() && !this.at(Byte.CloseBrace)) this.skipItem();
    this.finish(tag);
    return tag;
  }
}

export const terraform: Language = {
  name: 'Terraform',
  extensions: ['tf', 'tofu'],
  kinds: KINDS,
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.definition()),
};

export const terraformVariables: Language = {
  name: 'TerraformVariables',
  extensions: ['tfvars'],
  kinds: {},
  scan(_, own) {
    const tags = own.subparser<KindName>(terraform.name);
    if (!tags) return;
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.items(() => scanner.attribute('variable')?.addRole('assigned')),
    );
  },
};
