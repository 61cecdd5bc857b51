import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  class: { letter: 'c', description: 'classes' },
  define: { letter: 'd', description: 'constant definitions' },
  function: { letter: 'f', description: 'functions' },
  interface: { letter: 'i', description: 'interfaces' },
  local: { letter: 'l', description: 'local variables', off: true },
  namespace: { letter: 'n', description: 'namespaces' },
  trait: { letter: 't', description: 'traits' },
  variable: { letter: 'v', description: 'variables' },
  alias: { letter: 'a', description: 'aliases' },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
