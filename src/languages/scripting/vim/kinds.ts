import type { Kinds } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';

export const KINDS = {
  augroup: { letter: 'a', description: 'groups of autocommands' },
  command: { letter: 'c', description: 'user commands' },
  function: { letter: 'f', description: 'functions and methods' },
  map: { letter: 'm', description: 'key mappings' },
  variable: { letter: 'v', description: 'variables' },
  filename: { letter: 'n', description: 'files in a vimball' },
  constant: { letter: 'C', description: 'constants' },
  class: { letter: 'k', description: 'classes' },
  interface: { letter: 'i', description: 'interfaces' },
  enum: { letter: 'g', description: 'enums' },
  enumerator: { letter: 'e', description: 'values of enums' },
  type: { letter: 't', description: 'type aliases' },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
export type VimTags = TagSink<KindName>;
