import type { CompletionItemKind, SymbolKind } from 'vscode-languageserver';

/** The protocol's numbers for a symbol and for a completion, by the names that languages give their kinds. */
const KINDS: readonly (readonly [RegExp, SymbolKind, CompletionItemKind])[] = [
  [/^(?:module|program)$/, 2, 9],
  [/^namespace$/, 3, 9],
  [/^pack(?:age|spec)/, 4, 9],
  [/^(?:interface|trait|protocol|concept|annotation)$/, 11, 8],
  [/^(?:class|object|implementation|category|entity|architecture|instance|table|view)$/, 5, 7],
  [/method|^(?:getter|setter|slot|signal)$/i, 6, 2],
  [/^(?:property|accessor)$/, 7, 10],
  [/member|field/i, 8, 5],
  [/^constructor$/, 9, 4],
  [/^enum$/, 10, 13],
  [/^(?:enumerator|enumConstant|literal|case)$/, 22, 20],
  [
    /^func|^(?:subroutine|subprogram|subspec|procedure|command|prototype|generator|task|target|mixin|foreignImport|pattern)$/,
    12,
    3,
  ],
  [/^(?:const|macro|define)/, 14, 21],
  [/^(?:struct|union|record|type|subtype|typedef|typealias|talias|alias|family)$/, 23, 22],
  [/section|^chapter|^heading/, 15, 1],
];

function numbersOf(kind: string | undefined, inClass: boolean): readonly [unknown, SymbolKind, CompletionItemKind] {
  return inClass ? [kind, 6, 2] : (KINDS.find(([pattern]) => pattern.test(kind ?? '')) ?? [kind, 13, 6]);
}

/** Python calls its methods members; a signature gives them away. */
export function symbolKindOf(kind: string | undefined, hasSignature: boolean): SymbolKind {
  return numbersOf(kind, kind === 'member' && hasSignature)[1];
}

export function completionKindOf(kind: string | undefined, hasSignature: boolean): CompletionItemKind {
  return numbersOf(kind, kind === 'member' && hasSignature)[2];
}
