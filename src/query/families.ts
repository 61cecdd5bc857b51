// Which languages share their names, and what those names are worth to a jump.

const setOf = (names: string): ReadonlySet<string | undefined> => new Set(names.split(/\s+/));

const RELATIVES: Readonly<Record<string, string>> = {
  C: 'C++ CUDA ObjectiveC OldC OldC++ Asm YACC LEX GPerf JNI DTS LdScript WindRes',
  Cobol: 'CobolFree CobolVariable',
  CSS: 'SCSS',
  Fortran: 'Fypp',
  Haskell: 'LiterateHaskell Alex Happy',
  Java: 'Kotlin Scala Groovy Gradle',
  JavaScript: 'TypeScript Vue Svelte Astro',
  M4: 'Autoconf',
  Make: 'Automake',
  Meson: 'MesonOptions',
  Markdown: 'RMarkdown Quarto',
  Perl: 'Pod',
  Perl6: 'Raku',
  Python: 'Jupyter',
  RpmSpec: 'RpmMacros',
  Ruby: 'Rake GemSpec ERB',
  SELinuxTypeEnforcement: 'SELinuxInterface',
  Sh: 'Zsh Bats',
  Tcl: 'ITcl TclOO',
  Terraform: 'TerraformVariables',
  Tex: 'BibLaTeX BibTeX TeXBeamer',
  TOML: 'Cargo',
  Verilog: 'SystemVerilog',
  Yaml: 'OpenAPI',
};

const WEB = ['JavaScript', 'TypeScript', 'CSS', 'SCSS'];

/** The languages whose tags a file gets along with its own. */
export const EMBEDDED: Readonly<Record<string, readonly string[] | undefined>> = {
  Astro: WEB,
  ERB: ['Ruby', 'HTML'],
  Jupyter: ['Python', 'Markdown'],
  Svelte: WEB,
  Vue: WEB,
};

const FAMILIES = new Map(
  Object.entries(RELATIVES).flatMap(([family, names]) => names.split(' ').map((name) => [name, family] as const)),
);

/** One name for the languages whose files use each other's definitions. */
export const familyOfLanguage = (name: string | undefined): string | undefined => FAMILIES.get(name ?? '') ?? name;

/** The families in which `Total` and `TOTAL` are one name. */
export const CASELESS =
  setOf(`Ada Asp AutoIt Basic BETA Cobol DosBatch Eiffel Forth Fortran Lisp NSIS Pascal PowerShell REXX
  Robot SQL VHDL`);

/** The families whose files speak of other languages' names. */
export const OPEN =
  setOf(`Ant Asciidoc Diff HTML Iniconf JavaProperties JSON Make Man Markdown Org RDoc ReStructuredText
  Scdoc TOML Txt2tags Unknown XML Yaml`);

/** The languages whose tags are keys, headings or selectors. */
export const DATA =
  setOf(`Abaqus Abc AnsiblePlaybook Asciidoc BibLaTeX BibTeX Cargo CSS Diff FrontMatter Glade HTML I18nRubyGem Iniconf
  JavaProperties JSON Man Markdown Maven2 OpenAPI Org Passwd PkgConfig PlistXML Pod PythonLoggingConfig Quarto RDoc
  ReStructuredText RMarkdown Scdoc SVG SystemdUnit TOML Txt2tags XML XRC Yaml YumRepo`);
