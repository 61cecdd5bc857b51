import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Language } from '../../../tags/language.js';
import type { Source } from '../../../tags/source.js';
import { qualifiedName, type Tag } from '../../../tags/tag.js';
import { readVariants } from './branches.js';
import { CppParser } from './cpp/parser.js';
import { QT_MOC, QT_MOC_KINDS } from './cpp/qt-moc.js';
import { ExpandingLexer } from './expanding-lexer.js';
import { scanNativeMethods } from './jni.js';
import { C_KINDS, CPP_KINDS, type CTags, CUDA_KINDS, PREPROCESSOR_KINDS } from './kinds.js';
import { CLexer } from './lexer.js';
import { MacroTable } from './macros.js';
import { Parser } from './parser.js';
import { PREPROCESSOR, Preprocessor } from './preprocessor.js';
import { Tagger } from './tagger.js';

function newLexer(tags: CTags): CLexer {
  const macros = MacroTable.requestedBy(tags);
  return macros ? new ExpandingLexer(tags, macros) : new CLexer(tags);
}

function newParser(lexer: CLexer): Parser {
  return lexer.isCpp ? new CppParser(lexer) : new Parser(lexer, new Tagger(lexer.tags));
}

function scan(source: Source, tags: CTags): void {
  scanWithRecovery(
    () => newLexer(tags),
    (lexer) => {
      const parser = newParser(lexer);
      parser.translationUnit();
      readVariants(parser.variants, source.length, () => newParser(newLexer(tags)));
    },
  );
  scanNativeMethods(tags);
}

const UNREACHABLE_SCOPES = new Set(['function', 'prototype', 'macro']);

function qualify(tag: Tag): ByteString | undefined {
  const { parent } = tag;
  if (!parent || UNREACHABLE_SCOPES.has(parent.kind.name)) return undefined;
  if (tag.kind.name !== 'enumerator') return qualifiedName(tag);
  // An enumerator belongs to the scope around its enumeration.
  return parent.parent && `${qualifiedName(parent.parent)}::${tag.name}`;
}

const macrodef = { description: 'macro definition', off: true };
const properties = { description: 'properties (static, inline, mutable,...)', off: true };
const extras = {
  unusualVariables: {
    description: 'Include global variables that have non-ASCII names, or follow a macro call with no semicolon',
  },
};

export const c: Language = {
  name: 'C',
  compiled: true,
  extensions: ['c'],
  kinds: C_KINDS,
  fields: { properties, macrodef },
  extras,
  separator: '::',
  qualify,
  scan,
};

export const cpp: Language = {
  name: 'C++',
  compiled: true,
  extensions: 'c++ cc cp cpp cxx h h++ hh hp hpp hxx inl C H CPP CXX cppm ixx ccm cxxm c++m'.split(' '),
  kinds: CPP_KINDS,
  fields: {
    properties,
    macrodef,
    template: { description: 'template parameters', off: true },
    captures: { description: 'lambda capture list', off: true },
    name: { description: 'aliased names' },
    specialization: { description: 'template specialization parameters', off: true },
  },
  extras,
  separator: '::',
  qualify,
  scan,
};

export const cuda: Language = { ...c, name: 'CUDA', extensions: ['cu', 'cuh'], kinds: CUDA_KINDS };

/** ctags has kept its earlier scanners under these names. */
export const oldC: Language = { ...c, name: 'OldC', off: true, kinds: CUDA_KINDS, fields: {} };
export const oldCpp: Language = {
  ...cpp,
  name: 'OldC++',
  off: true,
  extensions: 'c++ cc cp cpp cxx h h++ hh hp hpp hxx inl C H'.split(' '),
  kinds: CUDA_KINDS,
  fields: {},
};

export const qtMoc: Language = {
  name: QT_MOC,
  compiled: true,
  kinds: QT_MOC_KINDS,
  separator: '::',
  base: { name: cpp.name, direction: 'bidirectional' },
};

export const cPreprocessor: Language = {
  name: PREPROCESSOR,
  compiled: true,
  kinds: PREPROCESSOR_KINDS,
  fields: { macrodef },
  parameters: {
    if0: 'examine code within "#if 0" branch (true or [false])',
    ignore: 'a token to be specially handled',
    define: 'define replacement for an identifier (name(params,...)=definition)',
    _expand: 'expand macros if their definitions are in the current C/C++/CUDA input file (true or [false])',
  },
  scan: (_source, tags) => Preprocessor.scanAlone(tags),
};
