import type { Language } from '../../../tags/language.js';
import { qualifiedName } from '../../../tags/tag.js';
import { SYSTEM_VERILOG_KINDS, VERILOG_KINDS } from './kinds.js';
import { Scanner } from './scanner.js';

const FIELDS: Language['fields'] = {
  parameter: { description: 'parameter whose value can be overridden.', type: 'boolean', off: true },
};

export const verilog: Language = {
  name: 'Verilog',
  extensions: ['v'],
  kinds: VERILOG_KINDS,
  fields: FIELDS,
  qualify: qualifiedName,
  scan: (_, tags) => new Scanner(tags, false).file(),
};

export const systemVerilog: Language = {
  name: 'SystemVerilog',
  extensions: ['sv', 'svh', 'svi'],
  kinds: SYSTEM_VERILOG_KINDS,
  fields: FIELDS,
  qualify: qualifiedName,
  scan: (_, tags) => new Scanner(tags, true).file(),
};
