import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  function: { letter: 'f', description: 'functions' },
  library: {
    letter: 'l',
    description: 'libraries',
    referenceOnly: true,
    roles: {
      library: { description: 'library attached by library function' },
      require: { description: 'library attached by require function' },
    },
  },
  source: {
    letter: 's',
    description: 'sources',
    referenceOnly: true,
    roles: { source: { description: 'source loaded by source fucntion' } },
  },
  globalVar: { letter: 'g', description: 'global variables having values other than function()' },
  functionVar: { letter: 'v', description: 'function variables having values other than function()' },
  parameter: { letter: 'z', description: 'function parameters inside function definitions', off: true },
  vector: { letter: 'c', description: "vectors explicitly created with `c()'" },
  list: { letter: 'L', description: "lists explicitly created with `list()'" },
  dataframe: { letter: 'd', description: "data frame explicitly created with `data.frame()'" },
  nameattr: { letter: 'n', description: 'names attribtes in vectors, lists, or dataframes' },
} satisfies Kinds;

export const S4_KINDS = {
  class: { letter: 'c', description: 'classes' },
  repr: { letter: 'r', description: 'representations' },
  generic: { letter: 'g', description: 'generics' },
  method: { letter: 'm', description: 'methods' },
} satisfies Kinds;

export const R6_KINDS = {
  class: { letter: 'c', description: 'classes' },
  method: { letter: 'm', description: 'methods' },
  field: { letter: 'f', description: 'fields' },
  activeBindingFunc: { letter: 'a', description: 'active binding functions' },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
export type S4KindName = keyof typeof S4_KINDS;
export type R6KindName = keyof typeof R6_KINDS;
