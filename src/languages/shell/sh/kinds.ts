import type { Kinds } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';

export const KINDS = {
  alias: { letter: 'a', description: 'aliases' },
  function: { letter: 'f', description: 'functions' },
  script: {
    letter: 's',
    description: 'script files',
    referenceOnly: true,
    roles: { loaded: { description: 'loaded' } },
  },
  heredoc: {
    letter: 'h',
    description: 'label for here document',
    roles: { endmarker: { description: 'end marker' } },
  },
} satisfies Kinds;

export type ShTags = TagSink<keyof typeof KINDS>;
