import { Byte, byteSet, WORD } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';

export const NAME = byteSet('$', WORD);

export const enum T {
  DoubleColon = 260,
  // From here on, words. None is reserved.
  /** The first word of a statement that may hold `::` and yet declares nothing. */
  Attribute,
  Access,
  Implementation,
  Abstract,
  Extends,
  Storage,
  Prefix,
  Intrinsic,
  Double,
  Precision,
  Class,
  Record,
  Data,
  Operator,
  Parameter,
  Enumerator,
  Generic,
  Final,
  Common,
  Namelist,
  Entry,
  Contains,
  End,
  /** `end` and what it ends, in one word. */
  JoinedEnd,
  // From here on, what `end` can end.
  Program,
  Module,
  Submodule,
  BlockData,
  Subroutine,
  Function,
  Procedure,
  Interface,
  Type,
  Structure,
  Enum,
  Block,
}

export const KEYWORDS = new Keywords(
  {
    'allocatable asynchronous attributes bind codimension contiguous dimension external import intent': T.Attribute,
    'intrinsic optional pointer protected save target use value virtual volatile implicit': T.Attribute,
    'public private': T.Access,
    'deferred non_overridable': T.Implementation,
    abstract: T.Abstract,
    extends: T.Extends,
    'automatic static': T.Storage,
    'recursive non_recursive pure impure elemental simple stdcall': T.Prefix,
    'integer real complex logical character byte doubleprecision doublecomplex': T.Intrinsic,
    double: T.Double,
    precision: T.Precision,
    'class classof typeof': T.Class,
    record: T.Record,
    data: T.Data,
    'operator assignment': T.Operator,
    parameter: T.Parameter,
    enumerator: T.Enumerator,
    generic: T.Generic,
    final: T.Final,
    common: T.Common,
    namelist: T.Namelist,
    entry: T.Entry,
    contains: T.Contains,
    end: T.End,
    'endprogram endmodule endsubmodule endblockdata endsubroutine endfunction endprocedure': T.JoinedEnd,
    'endinterface endtype endstructure endenum endblock': T.JoinedEnd,
    program: T.Program,
    module: T.Module,
    submodule: T.Submodule,
    blockdata: T.BlockData,
    subroutine: T.Subroutine,
    function: T.Function,
    procedure: T.Procedure,
    interface: T.Interface,
    type: T.Type,
    structure: T.Structure,
    enum: T.Enum,
    block: T.Block,
  },
  Token.Word,
  { ignoreCase: true },
);

export const isName = (token: number): boolean => token === Token.Word || token > T.DoubleColon;
export const endsStatement = (token: number): boolean => token === Byte.Newline || token === Byte.End;
