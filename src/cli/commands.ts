import type { CommandModule } from './command.js';
import * as ctags from './ctags/command.js';
import * as etags from './etags/command.js';
import * as fastTags from './haskell/fast-tags.js';
import * as ghcTags from './haskell/ghc-tags.js';
import * as ghcTagsHook from './haskell/ghc-tags-hook.js';
import * as ghciTags from './haskell/ghci-tags.js';
import * as haskdogs from './haskell/haskdogs.js';
import * as hasktags from './haskell/hasktags.js';
import * as index from './index/command.js';
import * as update from './index/update.js';
import * as watch from './index/watch.js';
import * as invert from './invert.js';
import * as link from './link.js';
import * as lsp from './lsp.js';
import * as find from './query/find.js';
import * as readtags from './query/readtags.js';
import * as refs from './query/refs.js';

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** Whether it stands in for a program of that name, so that `tagsmith link` writes a launcher for it. */
  readonly replacesTool?: boolean;
  readonly module: CommandModule;
}

/** The first is the default. */
export const COMMANDS: readonly Command[] = [
  { name: 'index', summary: 'Tag a project, with good defaults', module: index },
  { name: 'update', summary: 'Refresh the tags of files that were saved', module: update },
  { name: 'watch', summary: 'Index, and keep the tags file current', module: watch },
  { name: 'lsp', summary: 'Serve an editor over the Language Server Protocol', module: lsp },
  { name: 'find', summary: 'Show where a name is defined', module: find },
  { name: 'refs', summary: 'Show where a name is used, by a search for the whole word', module: refs },
  {
    name: 'ctags',
    summary: 'Take the flags and write the formats of Universal Ctags',
    replacesTool: true,
    module: ctags,
  },
  {
    name: 'etags',
    summary: 'Take the flags of GNU etags',
    replacesTool: true,
    module: etags,
  },
  { name: 'readtags', summary: 'Query a tags file, as readtags does', replacesTool: true, module: readtags },
  {
    name: 'hasktags',
    summary: 'Take the flags and write the formats of hasktags',
    replacesTool: true,
    module: hasktags,
  },
  {
    name: 'fast-tags',
    summary: 'Take the flags and write the formats of fast-tags',
    replacesTool: true,
    module: fastTags,
  },
  {
    name: 'haskdogs',
    summary: 'Tag a Haskell project with the packages that it imports',
    replacesTool: true,
    module: haskdogs,
  },
  {
    name: 'ghc-tags',
    summary: 'Merge modules into a tags file, as ghc-tags-plugin does',
    replacesTool: true,
    module: ghcTags,
  },
  {
    name: 'ghc-tags-hook',
    summary: 'Do that on every compile, as a preprocessor for ghc -F',
    replacesTool: true,
    module: ghcTagsHook,
  },
  { name: 'ghci-tags', summary: "Write the files of GHCi's :ctags and :etags", replacesTool: true, module: ghciTags },
  { name: 'invert', summary: 'Run a Haskell function backwards', module: invert },
  {
    name: 'link',
    summary: 'Write launchers named after the tools that Tagsmith replaces',
    module: link,
  },
];
