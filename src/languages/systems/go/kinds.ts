import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  package: { letter: 'p', description: 'packages', roles: { imported: { description: 'imported package' } } },
  func: { letter: 'f', description: 'functions' },
  const: { letter: 'c', description: 'constants' },
  type: { letter: 't', description: 'types' },
  var: { letter: 'v', description: 'variables' },
  struct: { letter: 's', description: 'structs' },
  interface: { letter: 'i', description: 'interfaces' },
  member: { letter: 'm', description: 'struct members' },
  anonMember: { letter: 'M', description: 'struct anonymous members' },
  methodSpec: { letter: 'n', description: 'interface method specification' },
  unknown: {
    letter: 'u',
    description: 'unknown',
    referenceOnly: true,
    roles: { receiverType: { description: 'receiver type' } },
  },
  packageName: { letter: 'P', description: 'name for specifying imported package' },
  talias: { letter: 'a', description: 'type aliases' },
  receiver: { letter: 'R', description: 'receivers', off: true },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
