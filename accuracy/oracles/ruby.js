// What Prism, Ruby's parser, says a file defines.
import fs from 'node:fs';
import { answer, modules } from './protocol.js';

const parse = await (await import(`${modules}/@ruby/prism/src/index.js`)).loadPrism();
const ACCESSORS = { attr: [''], attr_reader: [''], attr_writer: ['='], attr_accessor: ['', '='] };
const literal = (node) => (/^(Symbol|String)Node$/.test(node?.constructor.name) ? node.unescaped.value : undefined);

function describe(path) {
  const { value, errors } = parse(fs.readFileSync(path));
  if (errors.length) return undefined;
  const defs = [];
  const optional = new Set();
  const define = (name, kind, ...places) =>
    name && defs.push({ name, kind, lines: places.map((place) => place.startLine()) });

  function call(node) {
    const args = node.arguments_?.arguments_ ?? [];
    // With a receiver, as in `singleton_class.attr_reader :a`, the call may mean anything.
    const add = node.receiver ? (name) => optional.add(name) : define;
    for (const suffix of Object.hasOwn(ACCESSORS, node.name) ? ACCESSORS[node.name] : []) {
      for (const arg of args.filter(literal)) add(literal(arg) + suffix, 'accessor', arg.location, node.location);
    }
    if (/delegat|^[mc]attr_/.test(node.name))
      for (const arg of args) optional.add(literal(arg)).add(`${literal(arg)}=`);
    if (node.name === 'alias_method' && args.length) add(literal(args[0]), 'alias', args[0].location, node.location);
    if (/^(define_(singleton_)?method|const_set|autoload|describe|context)$/.test(node.name))
      optional.add(literal(args[0])).add(args[0]?.location.slice());
  }

  function visit(node) {
    const type = node.constructor.name;
    if (type === 'ClassNode' || type === 'ModuleNode') define(node.name, type, node.constantPath.location);
    else if (type === 'DefNode') define(node.name, 'method', node.nameLoc, node.location);
    else if (type === 'AliasMethodNode') define(literal(node.newName), 'alias', node.location);
    else if (type === 'AliasGlobalVariableNode') optional.add(node.newName.name);
    else if (type === 'CallNode') call(node);
    else if (/^Constant(Path)?(Write|OrWrite|Target)Node$/.test(type))
      define((node.target ?? node).name, 'constant', node.location);
    else if (/(Write|Target|Parameter)Node$/.test(type)) optional.add(node.name);
    for (const child of node.compactChildNodes()) visit(child);
  }

  visit(value);
  return { defs, optional };
}

answer(describe);
