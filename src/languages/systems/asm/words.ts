// What the words of the various assemblers mean.
import { Keywords } from '../../../scan/keywords.js';
import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  define: { letter: 'd', description: 'constants and data' },
  label: { letter: 'l', description: 'labels' },
  macro: { letter: 'm', description: 'macros' },
  type: { letter: 't', description: 'structures and records' },
  section: {
    letter: 's',
    description: 'sections',
    referenceOnly: true,
    roles: { placement: { description: 'what follows is assembled into it' } },
  },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;

/** A line that is typical of GNU as. The look ahead keeps out assignments in S. */
export const GNU_MARKS =
  /^[ \t]*(?:\.(?:globa?l|text|section|type|macro|p2align|balign)\b(?![ \t]*<-)|#[ \t]*include[ \t]*[<"])/m;

export const enum Op {
  None,
  /** An instruction or directive that is often written at the margin, and is no label there. */
  Reserved,
  Comment,
  /** Shows that the word before it is no label. */
  Unlabelled,
  Section,
  // In the order of what they close.
  EndMacro,
  EndProcedure,
  EndStructure,
  // From here on, those that define a name. These need no operand behind that:
  Macro,
  Procedure,
  Structure,
  // And these do:
  Record,
  Equate,
  Set,
  Data,
  Label,
  /** A type of MASM, which is also the size of an operand. */
  Sized,
}

const operations = (table: Record<string, Op>): Keywords => new Keywords(table, Op.None, { ignoreCase: true });

/** Words that follow the name which they define, as in `size equ 4`, or begin a statement. */
export const OPERATIONS = operations({
  'mov push pop call jmp global extern extrn public include includelib assume option invoke local bits org':
    Op.Reserved,
  'if ifdef ifndef else elseif endif rept endr times use16 use32 use64 default cpu format ret nop syscall': Op.Reserved,
  comment: Op.Comment,
  'align end ax cx dx eax ebx ecx edx esi edi rax rbx rcx rdx rsi rdi': Op.Unlabelled,
  'section sections segment .section': Op.Section,
  'endm endmacro .endm': Op.EndMacro,
  'endp endfunc': Op.EndProcedure,
  'ends endstruc .endstruct': Op.EndStructure,
  'macro .macro': Op.Macro,
  proc: Op.Procedure,
  'struct struc union .struct': Op.Structure,
  'record typedef': Op.Record,
  'equ textequ equr .equ': Op.Equate,
  'set .set': Op.Set,
  'db dw dd dq dt dc ds dc.b dc.w dc.l ds.b ds.w ds.l dcb.b dcb.w dcb.l': Op.Data,
  'label .req resb resw resd resq': Op.Label,
  'byte sbyte word sword dword sdword fword qword tbyte real4 real8 real10': Op.Sized,
});

/** Words that the name follows, as in `.equ size, 4` and `%define size 4`. */
export const DIRECTIVES = operations({
  '.section .pushsection': Op.Section,
  '.endm .endmacro .endmac %endmacro %endm': Op.EndMacro,
  '.endp .endproc': Op.EndProcedure,
  '.ends .endstruct .endunion': Op.EndStructure,
  '.macro %macro %imacro': Op.Macro,
  '.proc': Op.Procedure,
  '.struct .union': Op.Structure,
  '.record': Op.Record,
  '.equ .equiv .eqv .comm .lcomm .define': Op.Equate,
  '%define %idefine %xdefine %ixdefine %assign %iassign %defstr %deftok %defalias %strlen %strcat %substr': Op.Equate,
  '.set': Op.Set,
  '.label': Op.Label,
});

export function kindDefinedBy(op: Op): KindName {
  if (op === Op.Macro) return 'macro';
  if (op === Op.Structure || op === Op.Record) return 'type';
  return op === Op.Equate || op === Op.Set || op === Op.Data ? 'define' : 'label';
}
