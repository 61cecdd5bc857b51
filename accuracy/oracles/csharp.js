// What tree-sitter's grammar of C# says a file defines.
import { all, answerBy, dotted, field, first, has, name, when } from './tree-sitter.js';

const CSHARP_MEMBERS = 'method_declaration property_declaration event_declaration';
const operatorNames = (symbol) => (symbol ? [symbol, `operator${symbol}`, `operator ${symbol}`] : []);

await answerBy({
  grammar: '@repomix/tree-sitter-wasms/out/tree-sitter-c_sharp.wasm',
  within: `namespace_declaration class_declaration struct_declaration interface_declaration record_declaration enum_declaration declaration_list
      enum_member_declaration_list field_declaration event_field_declaration variable_declaration preproc_if preproc_elif preproc_else`,
  defines: {
    ...all(
      'class_declaration struct_declaration interface_declaration record_declaration enum_declaration delegate_declaration enum_member_declaration',
      name,
    ),
    ...all('constructor_declaration variable_declarator', name),
    ...all(
      CSHARP_MEMBERS,
      when((node) => !has('explicit_interface_specifier')(node), name),
    ),
    // A record's parameters are its properties.
    parameter_list: when(
      (node) => node.parent.type === 'record_declaration',
      (node) => node.namedChildren.flatMap(name),
    ),
  },
  binds: {
    ...all(CSHARP_MEMBERS, name),
    ...all(
      'parameter type_parameter local_function_statement catch_declaration declaration_expression declaration_pattern using_directive',
      name,
    ),
    ...all('namespace_declaration file_scoped_namespace_declaration', (node) => name(node).flatMap(dotted)),
    foreach_statement: field('left'),
    labeled_statement: first,
    implicit_parameter: (node) => [node],
  },
  extra: {
    // An explicit implementation may be tagged as `M` or as `I.M`.
    explicit_interface_specifier: (node) => name(node.parent).map((id) => node.text + id.text),
    destructor_declaration: (node) => [`~${name(node)[0].text}`],
    indexer_declaration: () => ['this', 'this[]'],
    operator_declaration: (node) => operatorNames(node.childForFieldName('operator').text),
    conversion_operator_declaration: (node) => operatorNames(node.childForFieldName('type').text),
    preproc_define: (node) => [node.lastNamedChild.text.trim()],
  },
});
