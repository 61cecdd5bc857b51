// What a name means, by its spelling and its place.
import type { Resolution } from '../../resolution.js';
import { declarationOf, scopeAt } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { foreign, type Meaning, UNKNOWN, type Use, undeclared, useOf } from '../../values.js';
import { CORE_METHODS } from './built-ins.js';
import { localAt } from './locals.js';
import { isConstant, nameOf } from './members.js';
import { assignmentMeaning, constantAt, isAssigned, RubyModule, selfAt } from './modules.js';
import { OBJECT } from './nesting.js';
import { membersNamed } from './parts.js';
import { requiredBy } from './requires.js';

/** These give their receiver, or its like. */
const SAME_OBJECT = /^(?:dup|clone|freeze|tap|itself)$/;
/** Their symbols name methods of the class's objects. */
const ABOUT_METHODS = /^(?:private|public|protected|module_function|alias_method|attr(?:_\w+)?)$/;

/** A name without a receiver that is no local variable. */
export function bareName({ name }: Use, at: Node, r: Resolution): readonly Meaning[] {
  return isConstant(name) ? constantAt(name, at, r) : selfAt(at, r).member(useOf(name));
}

function sentTo(receiver: Node, use: Use, r: Resolution): readonly Meaning[] {
  const object = r.valueOf(receiver);
  if (use.name === 'class' && object instanceof RubyModule) return undeclared(new RubyModule(r, object.path, true));
  const found = object.member(use);
  if (SAME_OBJECT.test(use.name) && !found[0]?.declaration) return undeclared(object);
  return found.length === 0 && CORE_METHODS.has(use.name) ? undeclared(UNKNOWN) : found;
}

function called(name: Node, call: Node, r: Resolution): readonly Meaning[] {
  const receiver = call.get('receiver');
  const isSet = isAssigned(call) && call.parent?.type !== 'operator_assignment';
  const use = { ...useOf(isSet ? `${name.text}=` : name.text), arguments: [] };
  const found = receiver ? sentTo(receiver, use, r) : selfAt(name, r).member(use);
  if (found.length > 0) return found;
  if (name.type === 'constant') return foreign(name.file.rules);
  // A guess would be for the reader, so the writers of that name are given.
  return isSet ? membersNamed(use.name, r).map((declaration) => ({ declaration, value: () => UNKNOWN })) : [];
}

/** The method that `alias`, `private` and their like speak of. */
function mentioned(node: Node, r: Resolution): readonly Meaning[] {
  const self = selfAt(node, r);
  return (
    node.inside('singleton_class', 'class', 'module')?.type === 'singleton_class' ? self : self.instance()
  ).member(useOf(nameOf(node)));
}

/** The parameter that `name:` gives a value to. Any other key means nothing. */
function keywordOf(key: Node, r: Resolution): readonly Meaning[] {
  const list = key.parent?.parent;
  const callee = list?.type === 'argument_list' ? list.parent?.get('method') : undefined;
  const method = callee && r.meaningsOf(callee)[0]?.declaration?.value;
  const [parameter] = method?.type.endsWith('method') ? scopeAt(method).declared(useOf(key.text)) : [];
  const isKeyword = parameter?.node.parent?.type === 'keyword_parameter';
  return isKeyword ? r.meaningsFor([parameter], useOf(key.text)) : undeclared(UNKNOWN);
}

function nameMeaning(node: Node, parent: Node, r: Resolution): readonly Meaning[] {
  const use = useOf(node.text);
  const definition = parent.type === 'setter' ? parent : node;
  if (definition.field === 'name' && definition.parent?.type.endsWith('method'))
    return [{ declaration: declarationOf(definition), value: () => r.valueOf(definition.parent) }];
  if (parent.type === 'alias') return mentioned(node, r);
  if (node.field === 'method') return called(node, parent, r);
  if (parent.type === 'scope_resolution' && node.field === 'name') {
    const scope = parent.get('scope');
    return (scope ? r.valueOf(scope) : new RubyModule(r, OBJECT, true)).member(use);
  }
  const receiver = parent.type === 'ERROR' ? r.receiverOf(node) : undefined;
  return receiver ? sentTo(receiver, use, r) : (localAt(node, r) ?? bareName(use, node, r));
}

export function meaningAt(node: Node, r: Resolution): readonly Meaning[] | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  switch (node.type) {
    case 'identifier':
    case 'constant':
      return nameMeaning(node, parent, r);
    case 'instance_variable':
    case 'class_variable': {
      // Variables have no tags, so a guess could only find a namesake.
      const found = selfAt(node, r).member(useOf(node.text));
      return found.length > 0 ? found : undeclared(UNKNOWN);
    }
    case 'global_variable': {
      const assignments = [...node.file.root.occurrences(node.text)].filter(isAssigned);
      return assignments.length > 0 ? assignments.map(assignmentMeaning(r)) : undeclared(UNKNOWN);
    }
    case 'super':
      return selfAt(node, r).inherited(node.inside('method', 'singleton_method')?.get('name')?.text ?? '');
    case 'hash_key_symbol':
      return parent.get('value') ? keywordOf(node, r) : (localAt(node, r) ?? bareName(useOf(node.text), node, r));
    case 'simple_symbol':
      if (parent.type === 'alias' || ABOUT_METHODS.test(parent.parent?.get('method')?.text ?? ''))
        return mentioned(node, r);
      return CORE_METHODS.has(nameOf(node)) ? undeclared(UNKNOWN) : undefined;
    case 'string_content':
      return requiredBy(parent, r);
    default:
      return undefined;
  }
}
