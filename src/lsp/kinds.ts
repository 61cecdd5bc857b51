import type { CompletionItemKind, SymbolKind } from 'vscode-languageserver';

/** The protocol's numbers for a symbol and for a completion, by the names that languages give their kinds. */
const KINDS: readonly (readonly [RegExp, SymbolKind, CompletionItemKind])[] = [
  [/^(?:module|program|library|stage)$/, 2, 9],
  [/^namespace$/, 3, 9],
  [/^pack(?:age|spec)/, 4, 9],
  [/^(?:interface|trait|protocol|concept|annotation)$/, 11, 8],
  [
    /^(?:class|object|implementation|category|entity|architecture|instance|table|view|actor|contract|extension|component|service|given)$/,
    5,
    7,
  ],
  [/method|^(?:getter|setter|slot|signal)$/i, 6, 2],
  [/^(?:property|accessor)$/, 7, 10],
  [/member|field/i, 8, 5],
  [/^constructor$/, 9, 4],
  [/^(?:enum|errorSet)$/, 10, 13],
  [/^(?:enumerator|enumConstant|literal|case|error)$/, 22, 20],
  [/^event$/, 24, 23],
  [/^operator$/, 25, 24],
  [/^(?:q?key|attribute)$/, 20, 10],
  [
    /^func|^(?:subroutine|subprogram|subspec|procedure|command|prototype|generator|task|target|mixin|foreignImport|pattern|fn|modifier|iterator|template|word|test|operation|query|mutation|subscription|snippet)$/,
    12,
    3,
  ],
  [/^(?:const|macro|define)/, 14, 21],
  [
    /^(?:struct|union|record|type|subtype|typedef|typealias|talias|alias|family|model|exception|input|scalar|resource|data)$/,
    23,
    22,
  ],
  [/section|^chapter|^heading|Header$|^part$|paragraph$/, 15, 1],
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
