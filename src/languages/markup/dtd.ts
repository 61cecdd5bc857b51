// Document type definitions, of XML and of SGML.
import { Blocks } from '../../scan/blocks.js';
import { matchAt, skipPast } from '../../scan/skip.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  entity: { letter: 'E', description: 'entities' },
  parameterEntity: {
    letter: 'p',
    description: 'parameter entities',
    roles: {
      elementName: { description: 'used as the name of an element' },
      condition: { description: 'used as the condition of a section' },
      partOfAttDef: { description: 'used in a list of attributes' },
    },
  },
  element: { letter: 'e', description: 'elements', roles: { attOwner: { description: 'given attributes' } } },
  attribute: { letter: 'a', description: 'attributes' },
  notation: { letter: 'n', description: 'notations' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const MARKUP = /<!(?:--|\[[ \t\n]*(%?[\w.:-]*)|([A-Za-z]+))|<\?|\]\]>/g;
/** A comment, or else a token: a literal, a name with any `%` or `#` before it, or one other byte. */
const TOKEN = /[ \t\n]*(?:--.*?--|("[^"]*"|'[^']*'|[%#]?[\w.:\x80-\xff-]+|.));?/sy;
const NAME = /^[\w.:\x80-\xff]/;

interface Token {
  readonly text: ByteString;
  readonly offset: number;
}

class Scanner {
  private pos = 0;

  constructor(
    private readonly source: Source,
    private readonly tags: TagSink<KindName>,
  ) {}

  file(): void {
    const { source } = this;
    const sections = new Blocks<boolean>(this.tags);
    for (let match = matchAt(MARKUP, source, 0); match; match = matchAt(MARKUP, source, this.pos)) {
      const [mark, condition, keyword] = match;
      const isIgnored = sections.innermost?.sort === true;
      this.pos = match.index + mark.length;
      if (mark === ']]>') sections.close(match.index);
      else if (condition !== undefined) {
        const token = { text: condition, offset: this.pos - condition.length };
        sections.open(isIgnored || condition === 'IGNORE', isIgnored ? undefined : this.reference(token, 'condition'));
      } else if (!keyword) this.pos = skipPast(source, this.pos, mark === '<?' ? '>' : '-->');
      else if (!isIgnored) this.declaration(keyword.toUpperCase(), this.tokens());
    }
  }

  /** Reads to the end of a declaration, or to the start of the next. */
  private tokens(): Token[] {
    const tokens: Token[] = [];
    for (let match = matchAt(TOKEN, this.source, this.pos); match; match = matchAt(TOKEN, this.source, this.pos)) {
      const [all, text] = match;
      if (text === '<') break;
      if (text && text !== '>') tokens.push({ text, offset: this.pos + all.indexOf(text) });
      this.pos += all.length;
      if (text === '>') break;
    }
    return tokens;
  }

  private declaration(keyword: string, tokens: readonly Token[]): void {
    const [first, second] = tokens;
    if (!first) return;
    const nameCount = first.text === '(' ? tokens.findIndex(({ text }) => text === ')') + 1 : 1;
    const names = tokens.slice(0, nameCount);
    let declared: (Tag | undefined)[] = [];
    if (keyword === 'ENTITY')
      declared = [first.text === '%' ? this.tag('parameterEntity', second) : this.tag('entity', first)];
    else if (keyword === 'NOTATION') declared = [this.tag('notation', first)];
    else if (keyword === 'ELEMENT')
      declared = names.map((name) => this.tag('element', name) ?? this.reference(name, 'elementName'));
    else if (keyword === 'ATTLIST') {
      declared = names.map(
        (name) => this.tag('element', name)?.addRole('attOwner') ?? this.reference(name, 'elementName'),
      );
      this.attributes(tokens.slice(nameCount), declared.find(Boolean));
    }
    for (const tag of declared) if (tag) tag.end = this.pos - 1;
  }

  /** Each attribute has three parts: its name, its type and its default. An entity may stand for any, or for all. */
  private attributes(tokens: readonly Token[], owner: Tag | undefined): void {
    let part = 0;
    let inGroup = false;
    tokens.forEach((token, index) => {
      const { text } = token;
      if (text === '(' || text === ')') inGroup = text === '(';
      if (inGroup || text === 'NOTATION' || text === '#FIXED') return;
      this.reference(token, 'partOfAttDef', owner);
      if (part === 0 && !this.tag('attribute', token, owner)) {
        if (!/^(?:\(|CDATA|ID(?:REFS?)?|NMTOKENS?|ENTIT(?:Y|IES)|NOTATION)$/.test(tokens[index + 1]?.text ?? ''))
          return;
      }
      part = /^["'#]/.test(text) ? 0 : (part + 1) % 3;
    });
  }

  private tag(kind: KindName, token: Token | undefined, scope?: Tag): Tag | undefined {
    return token && NAME.test(token.text) ? this.tags.addNamed(kind, token.text, token.offset, scope) : undefined;
  }

  private reference({ text, offset }: Token, role: string, scope?: Tag): Tag | undefined {
    if (!text.startsWith('%')) return undefined;
    return this.tag('parameterEntity', { text: text.slice(1), offset: offset + 1 }, scope)?.addRole(role);
  }
}

export const dtd: Language = {
  name: 'DTD',
  extensions: ['dtd', 'mod'],
  kinds: KINDS,
  qualify: ({ parent, kind, name }) => parent && `${parent.name}/${kind.name === 'attribute' ? '@' : '%'}${name}`,
  scan: (source, tags) => new Scanner(source, tags).file(),
};
