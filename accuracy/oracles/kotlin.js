// What tree-sitter's grammar of Kotlin says a file defines.
import { all, answerBy, dotted, first, has, when } from './tree-sitter.js';

await answerBy({
  grammar: '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
  // The grammar can take `@A(1) annotation class B` for an expression.
  misread: has('annotated_expression'),
  within:
    'class_declaration object_declaration companion_object class_body enum_class_body primary_constructor class_parameters property_declaration',
  defines: {
    ...all(
      'class_declaration object_declaration companion_object type_alias function_declaration variable_declaration enum_entry',
      first,
    ),
    class_parameter: when(has('val', 'var', 'binding_pattern_kind'), first),
  },
  binds: {
    ...all(
      'class_parameter parameter parameter_with_optional_type type_parameter catch_block import_alias import setter',
      first,
    ),
    package_header: (node) => dotted(node.firstNamedChild),
  },
  extra: {
    companion_object: () => ['Companion'],
    secondary_constructor: () => ['constructor'],
    // Universal Ctags' names for functions that have none.
    lambda_literal: () => ['<lambda>'],
    anonymous_function: () => ['<anonymous>'],
  },
});
