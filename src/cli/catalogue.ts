// The commands without their code, so that a command can list the others.

export interface CommandEntry<Name extends string = string> {
  readonly name: Name;
  readonly summary: string;
  /** Whether it stands in for a program of that name, so that `tagsmith link` writes a launcher for it. */
  readonly replacesTool?: boolean;
}

/** The first is the default. */
const LIST = [
  { name: 'index', summary: 'Tag a project, with good defaults' },
  { name: 'update', summary: 'Refresh the tags of files that were saved' },
  { name: 'watch', summary: 'Index, and keep the tags file current' },
  { name: 'lsp', summary: 'Serve an editor over the Language Server Protocol' },
  { name: 'find', summary: 'Show where a name is defined' },
  { name: 'refs', summary: 'Show where a name is used, by a search for the whole word' },
  {
    name: 'ctags',
    summary: 'Take the flags and write the formats of Universal Ctags',
    replacesTool: true,
  },
  {
    name: 'etags',
    summary: 'Take the flags of GNU etags',
    replacesTool: true,
  },
  { name: 'readtags', summary: 'Query a tags file, as readtags does', replacesTool: true },
  {
    name: 'hasktags',
    summary: 'Take the flags and write the formats of hasktags',
    replacesTool: true,
  },
  {
    name: 'fast-tags',
    summary: 'Take the flags and write the formats of fast-tags',
    replacesTool: true,
  },
  {
    name: 'haskdogs',
    summary: 'Tag a Haskell project with the packages that it imports',
    replacesTool: true,
  },
  {
    name: 'ghc-tags',
    summary: 'Merge modules into a tags file, as ghc-tags-plugin does',
    replacesTool: true,
  },
  {
    name: 'ghc-tags-hook',
    summary: 'Do that on every compile, as a preprocessor for ghc -F',
    replacesTool: true,
  },
  { name: 'ghci-tags', summary: "Write the files of GHCi's :ctags and :etags", replacesTool: true },
  { name: 'invert', summary: 'Run a Haskell function backwards' },
  {
    name: 'link',
    summary: 'Write launchers named after the tools that Tagsmith replaces',
  },
] as const;

export type CommandName = (typeof LIST)[number]['name'];
export const CATALOGUE: readonly CommandEntry<CommandName>[] = LIST;
