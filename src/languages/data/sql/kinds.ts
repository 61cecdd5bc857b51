import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  cursor: { letter: 'c', description: 'cursors' },
  prototype: { letter: 'd', description: 'prototypes', off: true },
  function: { letter: 'f', description: 'functions' },
  field: { letter: 'E', description: 'record fields' },
  local: { letter: 'l', description: 'local variables', off: true },
  label: { letter: 'L', description: 'block label' },
  package: { letter: 'P', description: 'packages' },
  procedure: { letter: 'p', description: 'procedures' },
  record: { letter: 'r', description: 'records', off: true },
  subtype: { letter: 's', description: 'subtypes' },
  table: { letter: 't', description: 'tables' },
  trigger: { letter: 'T', description: 'triggers' },
  variable: { letter: 'v', description: 'variables' },
  index: { letter: 'i', description: 'indexes' },
  event: { letter: 'e', description: 'events' },
  publication: { letter: 'U', description: 'publications' },
  service: { letter: 'R', description: 'services' },
  domain: { letter: 'D', description: 'domains' },
  view: { letter: 'V', description: 'views' },
  synonym: { letter: 'n', description: 'synonyms' },
  mltable: { letter: 'x', description: 'MobiLink Table Scripts' },
  mlconn: { letter: 'y', description: 'MobiLink Conn Scripts' },
  mlprop: { letter: 'z', description: 'MobiLink Properties' },
  ccflag: { letter: 'C', description: 'PLSQL_CCFLAGS' },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
