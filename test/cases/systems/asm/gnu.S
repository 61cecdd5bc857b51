#include <board.h>
#include "regs.h"
#define STACK_TOP 0x8000
#define SAVE(r) \
inside_define: push r
/*
in_comment:
*/
	.section .text.boot, "ax"
	.pushsection ".rodata"
	.set noreorder
	.set RETRIES, 3
	.equ PAGE, 4096
	.comm buffer, 64
LIMIT = PAGE * 2
	. = 0x100
count	.req r4
	.macro wait ticks, reg=r0
1:	subs \reg, #1
again\@:
	bne 1b
	.endm
	.globl reset
ENTRY (boot)
reset:	mov r0, #'"'
nop
first: second: nop
/* note */ behind_comment:
.Lloop:
	.ascii "not_a_label: /*"
# a remark: it's no directive
#if 0
dead:
#else
alive:
#endif
.globl one; one: nop
	nop ; note: this is a comment on some processors
"quoted name":
last: .word 0
