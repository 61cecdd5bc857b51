// Which languages share their names, and what those names are worth to a jump.

const setOf = (names: string): ReadonlySet<string | undefined> => new Set(names.split(/\s+/));

const RELATIVES: Readonly<Record<string, string>> = {
  C: 'C++ CUDA ObjectiveC OldC OldC++ Asm',
  Cobol: 'CobolFree CobolVariable',
  CSS: 'SCSS',
  Fortran: 'Fypp',
  Haskell: 'LiterateHaskell Alex Happy',
  Java: 'Kotlin',
  JavaScript: 'TypeScript',
  Perl: 'Pod',
  Tcl: 'ITcl TclOO',
  Verilog: 'SystemVerilog',
};

const FAMILIES = new Map(
  Object.entries(RELATIVES).flatMap(([family, names]) => names.split(' ').map((name) => [name, family] as const)),
);

/** One name for the languages whose files use each other's definitions. */
export const familyOfLanguage = (name: string | undefined): string | undefined => FAMILIES.get(name ?? '') ?? name;

/** The families in which `Total` and `TOTAL` are one name. */
export const CASELESS = setOf(`Ada Asp AutoIt Basic BETA Cobol DosBatch Eiffel Fortran Lisp Pascal PowerShell REXX SQL
  VHDL`);

/** The families whose files speak of other languages' names. */
export const OPEN = setOf('HTML JSON Make Markdown Unknown Yaml');

/** The languages whose tags are keys, headings or selectors. */
export const DATA = setOf('AnsiblePlaybook CSS HTML JSON Markdown Pod Yaml');
