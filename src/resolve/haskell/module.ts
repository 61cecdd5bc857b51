import { type ByteString, decodeUtf8 } from '../../tags/byte-string.js';
import type { Tag } from '../../tags/tag.js';

export type Namespace = 'type' | 'value';

/** An item of an import or export list. */
export interface ListItem {
  readonly qualifier: ByteString | undefined;
  readonly name: ByteString;
  /** `module`, `type`, `pattern` or `data`, if that stands before the name. */
  readonly keyword: string | undefined;
  readonly namespace: Namespace;
  /** What stands in parentheses behind a type or class; `..` for all. */
  readonly members: readonly ByteString[];
}

export interface Import {
  readonly module: ByteString;
  /** The module's own name, unless it has another. */
  readonly alias: ByteString;
  readonly isQualified: boolean;
  readonly hides: boolean;
  readonly items: readonly ListItem[] | undefined;
}

export interface HaskellModule {
  readonly name: ByteString;
  readonly imports: readonly Import[];
  /** Undefined without an export list. */
  readonly exports: readonly ListItem[] | undefined;
  readonly definitions: readonly Tag[];
}

const QUALIFIED = /^((?:[A-Z][\w'\x80-\xff]*\.)+)(.+)$/s;
const LIST_ITEM = /(?:\b(module|type|pattern|data) +)?(\( ?[^\s()]+ ?\)|[^\s(),]+) ?(?:\(((?:[^()]|\([^()]*\))*)\))?/g;

export const PRELUDE: Import = {
  module: 'Prelude',
  alias: 'Prelude',
  isQualified: false,
  hides: false,
  items: undefined,
};

/** Whether it is spelled as types and constructors are. */
export const isCapitalized = (name: ByteString): boolean => /^[\p{Lu}\p{Lt}:]/u.test(decodeUtf8(name));

export const namespaceOf = (kind: string): Namespace => (/^(?:type|class|family)$/.test(kind) ? 'type' : 'value');

/** Also takes off the parentheses of an operator, or backquotes. */
export function splitQualified(text: ByteString): { qualifier: ByteString | undefined; name: ByteString } {
  const bare = text.replace(/^[(`] ?(.+?) ?[)`]$/, '$1');
  const [, qualifier, name = bare] = QUALIFIED.exec(bare) ?? [];
  return { qualifier: qualifier?.slice(0, -1), name };
}

/** Reads the list in the text's outermost parentheses. */
function listIn(text: ByteString): ListItem[] | undefined {
  const start = text.indexOf('(');
  if (start < 0) return undefined;
  return Array.from(
    text.slice(start + 1, text.lastIndexOf(')')).matchAll(LIST_ITEM),
    ([, keyword, written, members]) => {
      const { qualifier, name } =
        keyword === 'module' ? { qualifier: undefined, name: written } : splitQualified(written);
      const isType = keyword ? keyword === 'type' : members !== undefined || isCapitalized(name);
      return {
        qualifier,
        name,
        keyword,
        namespace: isType ? 'type' : 'value',
        members: members?.match(/[^\s(),]+/g) ?? [],
      };
    },
  );
}

function importOf(module: ByteString, text: ByteString): Import {
  const words = text.split('(', 1)[0].split(' ');
  const alias = words.includes('as') ? words[words.indexOf('as') + 1] : module;
  return {
    module,
    alias,
    isQualified: words.includes('qualified'),
    hides: words.includes('hiding'),
    items: listIn(text),
  };
}

/** From the scanner's tags, whose `detail` field holds each import and the export list without comments. */
export function moduleOf(tags: readonly Tag[]): HaskellModule {
  const detail = (tag: Tag | undefined): ByteString => tag?.fields?.get('detail') ?? '';
  const modules = tags.filter((tag) => tag.kind.name === 'module');
  const header = modules.find((tag) => !tag.roles);
  return {
    name: header?.name ?? 'Main',
    imports: modules.filter((tag) => tag.roles).map((tag) => importOf(tag.name, detail(tag))),
    exports: listIn(detail(header)),
    definitions: tags.filter((tag) => tag.access !== undefined),
  };
}
