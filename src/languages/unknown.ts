import type { Language } from '../tags/language.js';

/** When enabled, it takes the files that no language does, so that they get a file tag or a section in TAGS. */
export const UNKNOWN: Language = { name: 'Unknown', off: true, kinds: {} };

/** The languages that later versions of Universal Ctags add, and those of GNU etags and Exuberant Ctags. */
const NAMES_ELSEWHERE = `Bats BibLaTeX Cargo Forth FrontMatter GDScript GPerf GemSpec I18nRubyGem JNI LEX OpenAPI Org PkgConfig
  PythonEntryPoints Quarto RDoc RMarkdown Rake Raku SELinuxInterface SELinuxTypeEnforcement Scdoc TOML Terraform
  TerraformVariables Thrift TypeSpec V XRC Zsh Mercury PostScript Prolog Texinfo`;

export function isKnownElsewhere(language: string): boolean {
  return NAMES_ELSEWHERE.toLowerCase().split(/\s+/).includes(language.toLowerCase());
}
