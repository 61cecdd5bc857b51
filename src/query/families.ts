// Which languages share their names, and what those names are worth to a jump.

const setOf = (names: string): ReadonlySet<string | undefined> => new Set(names.split(/\s+/));

const RELATIVES: Readonly<Record<string, string>> = {
  C: 'C++ CUDA ObjectiveC OldC OldC++ Asm YACC DTS LdScript WindRes',
  Cobol: 'CobolFree CobolVariable',
  CSS: 'SCSS',
  Fortran: 'Fypp',
  Haskell: 'LiterateHaskell Alex Happy',
  Java: 'Kotlin',
  JavaScript: 'TypeScript',
  M4: 'Autoconf',
  Make: 'Automake',
  Meson: 'MesonOptions',
  Perl: 'Pod',
  RpmSpec: 'RpmMacros',
  Tcl: 'ITcl TclOO',
  Tex: 'BibTeX TeXBeamer',
  Verilog: 'SystemVerilog',
};

const FAMILIES = new Map(
  Object.entries(RELATIVES).flatMap(([family, names]) => names.split(' ').map((name) => [name, family] as const)),
);

/** One name for the languages whose files use each other's definitions. */
export const familyOfLanguage = (name: string | undefined): string | undefined => FAMILIES.get(name ?? '') ?? name;

/** The families in which `Total` and `TOTAL` are one name. */
export const CASELESS = setOf(`Ada Asp AutoIt Basic BETA Cobol DosBatch Eiffel Fortran Lisp NSIS Pascal PowerShell REXX
  Robot SQL VHDL`);

/** The families whose files speak of other languages' names. */
export const OPEN =
  setOf(`Ant Asciidoc Diff HTML Iniconf JavaProperties JSON Make Man Markdown ReStructuredText Txt2tags
  Unknown XML Yaml`);

/** The languages whose tags are keys, headings or selectors. */
export const DATA =
  setOf(`Abaqus Abc AnsiblePlaybook Asciidoc BibTeX CSS Diff Glade HTML Iniconf JavaProperties JSON Man
  Markdown Maven2 Passwd PlistXML Pod PythonLoggingConfig ReStructuredText SVG SystemdUnit Txt2tags XML Yaml YumRepo`);
