// The grammar leaves a macro's arguments as tokens. Most are items or expressions, and are respelled to parse as such.

const TOKEN =
  /\/\/.*|\/\*|\b[bc]?r#*"|"(?:[^"\\]|\\[\s\S]?)*"?|'(?:\\.|[^'\\])'|\bmacro_rules!|\b(?!(?:if|while|return|match|in)!)\w+! ?[([{]|\bfn\b|=>|[()[\]{};$]/g;
const ITEM =
  /\s*(?:#|\/\/|(?:pub|use|mod|fn|impl|struct|enum|trait|type|const|static|extern|(?:unsafe|async) (?!\{|move)\w+)\b)/y;

interface Group {
  /** The offset of its opening bracket. */
  readonly start: number;
  readonly macro: 'items' | 'expressions' | undefined;
  readonly isInFunction: boolean;
  /** Within a macro's definition. */
  readonly isOpaque: boolean;
  hasOwnSyntax?: boolean;
  semicolon?: number;
}

function endOfComment(text: string, from: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = from;
  for (let depth = 1; depth > 0; ) {
    const mark = marks.exec(text);
    if (!mark) return text.length;
    depth += mark[0] === '/*' ? 1 : -1;
  }
  return marks.lastIndex;
}

/** `m! { items }` becomes `m!{} items`, and `m![a; b]` becomes `m (a, b)`. */
function editsFor({ start, macro, hasOwnSyntax, semicolon }: Group, end: number, text: string): [number, string][] {
  if (!macro || hasOwnSyntax) return [];
  if (macro === 'items')
    return text[start - 1] === ' '
      ? [
          [start - 1, '{}'],
          [end, ' '],
        ]
      : [];
  const comma: [number, string][] = semicolon ? [[semicolon, ',']] : [];
  return text[start - 1] === '!' ? [[start - 1, ' ('], ...comma, [end, ')']] : [];
}

export function exposeMacroArguments(text: string): string {
  const edits: [number, string][] = [];
  const groups: Group[] = [];
  const tokens = new RegExp(TOKEN);
  let keyword = '';
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    const outer = groups.at(-1);
    if (token === '/*') tokens.lastIndex = endOfComment(text, tokens.lastIndex);
    else if (/^["'/]/.test(token)) continue;
    else if (token.endsWith('"')) {
      const closer = `"${token.slice(token.indexOf('r') + 1, -1)}`;
      const end = text.indexOf(closer, tokens.lastIndex);
      tokens.lastIndex = end < 0 ? text.length : end + closer.length;
    } else if (token === 'fn' || token === 'macro_rules!') keyword = token;
    else if (token === '=>' || token === '$') {
      if (outer) outer.hasOwnSyntax = true;
    } else if (token === ';') {
      if (outer) outer.semicolon = match.index;
    } else if (')]}'.includes(token)) {
      if (groups.pop() && outer) edits.push(...editsFor(outer, match.index, text));
    } else {
      const isBrace = token.endsWith('{');
      const isOpaque = keyword === 'macro_rules!' || !!outer?.isOpaque;
      const isInFunction = (token === '{' && keyword === 'fn') || !!outer?.isInFunction;
      ITEM.lastIndex = tokens.lastIndex;
      const isMacro = token.length > 1 && !isOpaque;
      const items = isMacro && isBrace && ITEM.test(text) ? 'items' : undefined;
      const macro = isMacro && !isBrace && isInFunction ? 'expressions' : items;
      groups.push({ start: tokens.lastIndex - 1, macro, isInFunction, isOpaque });
      if (isBrace || isOpaque) keyword = '';
    }
  }
  let [result, done] = ['', 0];
  for (const [at, spelling] of edits.sort((a, b) => a[0] - b[0])) {
    result += text.slice(done, at) + spelling;
    done = at + spelling.length;
  }
  return result + text.slice(done);
}
