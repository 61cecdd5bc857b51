import { CATALOGUE, type CommandEntry, type CommandName } from './catalogue.js';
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

export interface Command extends CommandEntry {
  readonly module: CommandModule;
}

const MODULES: Readonly<Record<CommandName, CommandModule>> = {
  index,
  update,
  watch,
  lsp,
  find,
  refs,
  ctags,
  etags,
  readtags,
  hasktags,
  'fast-tags': fastTags,
  haskdogs,
  'ghc-tags': ghcTags,
  'ghc-tags-hook': ghcTagsHook,
  'ghci-tags': ghciTags,
  invert,
  link,
};

/** The first is the default. */
export const COMMANDS: readonly Command[] = CATALOGUE.map((entry) => ({ ...entry, module: MODULES[entry.name] }));
