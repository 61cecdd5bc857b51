// Turns functions, methods and constructors into functions of AssemblyScript.
import ts from '@typescript/typescript6';
import { Expressions } from './expressions.js';
import { capturesOf } from './scope.js';
import { WORD } from './shapes.js';
import { isStatic, isUncompiled, Unsupported } from './sources.js';

const { SyntaxKind } = ts;

export const parameterNames = (count) => Array.from({ length: count }, (_, i) => `p${i}`);

export function functionText(name, parameters, body) {
  return `function ${name}(${parameters.map((each) => `${each}: i32`).join(', ')}): i32 {\n${body}\n}\n`;
}

class Body extends Expressions {
  statement(node) {
    const test = (condition) => this.operators.condition(condition);
    switch (node.kind) {
      case SyntaxKind.Block:
        return node.statements.map((each) => this.statement(each)).join('\n');
      case SyntaxKind.EmptyStatement:
        return '';
      case SyntaxKind.ExpressionStatement:
        return `${this.value(node.expression)};`;
      case SyntaxKind.VariableStatement:
        return this.#declarations(node.declarationList);
      case SyntaxKind.ReturnStatement:
        return `return ${node.expression ? this.value(node.expression) : 'U'};`;
      case SyntaxKind.BreakStatement:
      case SyntaxKind.ContinueStatement:
        return node.getText();
      case SyntaxKind.ThrowStatement:
        // JavaScript then does the work again, and has the message.
        return 'unreachable();';
      case SyntaxKind.IfStatement:
        return `if (${test(node.expression)}) ${this.#block(node.thenStatement)}${node.elseStatement ? ` else ${this.#block(node.elseStatement)}` : ''}`;
      case SyntaxKind.WhileStatement:
        return `while (${test(node.expression)}) ${this.#block(node.statement)}`;
      case SyntaxKind.DoStatement:
        return `do ${this.#block(node.statement)} while (${test(node.expression)});`;
      case SyntaxKind.ForStatement:
        return this.#for(node);
      case SyntaxKind.ForOfStatement:
        return this.#forOf(node);
      case SyntaxKind.SwitchStatement:
        return this.#switch(node);
      default:
        throw new Unsupported(node, SyntaxKind[node.kind]);
    }
  }

  parameters(declaration) {
    return declaration.parameters.flatMap((parameter, i) => this.bind(parameter, `p${i}`).map((code) => `${code};`));
  }

  finish(name, parameters, lines) {
    const locals = this.scope.locals.map((local) => `let ${local}: i32 = 0;`).join(' ');
    return functionText(name, parameters, [locals, ...lines, 'return U;'].join('\n'));
  }

  #block(node) {
    return `{\n${this.statement(node)}\n}`;
  }

  #declarations({ declarations }) {
    const codes = declarations.flatMap((each) =>
      this.bind(each, each.initializer ? this.value(each.initializer) : 'U'),
    );
    return `${codes.join('; ')};`;
  }

  #for({ initializer, condition, incrementor, statement }) {
    let start = '';
    if (initializer)
      start = ts.isVariableDeclarationList(initializer)
        ? this.#declarations(initializer)
        : `${this.value(initializer)};`;
    const head = `${condition ? this.operators.condition(condition) : 'true'}; ${incrementor ? this.value(incrementor) : ''}`;
    return `${start}\nfor (; ${head}) ${this.#block(statement)}`;
  }

  #forOf({ initializer, expression, statement }) {
    const [items, index] = [this.scope.temporary(), this.scope.temporary()];
    const head = `${items} = ${this.items(expression)};\nfor (${index} = 0; ${index} < Array_length(${items}); ${index}++)`;
    const binding = this.bind(initializer.declarations[0], `Array_item(${items}, ${index})`).join('; ');
    return `${head} {\n${binding};\n${this.statement(statement)}\n}`;
  }

  #switch({ expression, caseBlock: { clauses } }) {
    const subject = this.scope.temporary();
    let selector = subject;
    let labels = clauses.map((clause) => clause.expression && this.value(clause.expression));
    if (this.sources.sortsOf(this.sources.typeOf(expression)).has('String')) {
      selector = labels.reduceRight(
        (rest, label, i) => (label ? `textEquals(${subject}, ${label}) ? ${i} : ${rest}` : rest),
        '-1',
      );
      labels = labels.map((label, i) => label && String(i));
    }
    const cases = clauses.map(
      ({ statements }, i) =>
        `${labels[i] ? `case ${labels[i]}` : 'default'}: {\n${statements.map((each) => this.statement(each)).join('\n')}\n}`,
    );
    return `${subject} = ${this.value(expression)};\nswitch (${selector}) {\n${cases.join('\n')}\n}`;
  }
}

/** What a function takes before its own parameters. */
export function leadingParameters(unit, declaration) {
  if (ts.isArrowFunction(declaration)) return capturesOf(unit.sources, declaration).length > 0 ? ['closure'] : [];
  return ts.isClassElement(declaration) && !isStatic(declaration) ? ['self'] : [];
}

export function compileFunction(unit, declaration, name) {
  const leading = leadingParameters(unit, declaration);
  const parameters = [...leading, ...parameterNames(declaration.parameters.length)];
  if (isUncompiled(declaration)) return functionText(name, parameters, 'return unreachable();');
  if (declaration.asteriskToken) throw new Unsupported(declaration, 'a generator');
  const body = new Body(unit);
  const captured = (leading[0] === 'closure' ? capturesOf(unit.sources, declaration) : []).map(
    (each, i) =>
      `${each === 'this' ? 'const ' : ''}${body.scope.slotOf(each)} = load<i32>(closure, ${WORD * (i + 1)});`,
  );
  const bindings = body.parameters(declaration);
  const code = ts.isBlock(declaration.body)
    ? body.statement(declaration.body)
    : `return ${body.value(declaration.body)};`;
  return body.finish(name, parameters, [...captured, ...bindings, code]);
}

/** Does what a class's constructor does, to an object that exists already. */
export function compileInitialiser(unit, declaration, name, arity) {
  const { shapes, sources } = unit;
  const body = new Body(unit);
  const parameters = ['self', ...parameterNames(arity - 1)];
  const own = declaration.members.find(ts.isConstructorDeclaration);
  const base = sources.baseOf(declaration);
  const store = (field, value) => `put(self, ${shapes.offsetIn(declaration, field.name.text)}, ${value});`;
  const lines = own ? body.parameters(own) : [];
  const statements = own?.body.statements ?? [];
  const afterSuper = statements.findIndex((each) => each.expression?.expression?.kind === SyntaxKind.SuperKeyword) + 1;
  if (base && !own) lines.push(`${unit.initialiserOf(base).name}(${parameters.join(', ')});`);
  lines.push(...statements.slice(0, afterSuper).map((each) => body.statement(each)));
  for (const parameter of own?.parameters ?? [])
    if (ts.isParameterPropertyDeclaration(parameter, own)) lines.push(store(parameter, body.scope.read(parameter)));
  for (const member of declaration.members)
    if (ts.isPropertyDeclaration(member) && member.initializer && !isStatic(member))
      lines.push(store(member, body.value(member.initializer)));
  lines.push(...statements.slice(afterSuper).map((each) => body.statement(each)));
  return body.finish(name, parameters, lines);
}

export function compileConstructor(unit, declaration, name, arity) {
  const { id, stored } = unit.shapes.ofClass(declaration);
  const parameters = parameterNames(arity);
  const unset = [...unit.shapes.fieldsOf(declaration).values()].flatMap((field, i) =>
    ts.isPropertyDeclaration(field) && !field.initializer ? `put(self, ${WORD * (i + 1)}, U);` : [],
  );
  const lines = [`const self = newRecord(${-id}, ${stored.length});`, ...unset];
  lines.push(`${unit.initialiserOf(declaration).name}(${['self', ...parameters].join(', ')});`, 'return self;');
  return functionText(name, parameters, lines.join('\n'));
}
