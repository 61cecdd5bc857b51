bits 64
%include "io.inc"
%define WIDTH 80
%define cell(x, y) ((y) * WIDTH + (x))
%assign counter 0
%macro exit 1
%%done:	mov eax, %1
%endmacro
struc point
	.x: resd 1
	.y resd 1
endstruc
section .data
greeting db "no_label: equ 1", 10
length equ $ - greeting
table:	dw 1, 2
[section .bss]
scratch resb 64
segment .text
global main
main:
; commented: equ 2
.next:
add ax, 1
inc ax
exit 0
ret
bare
	ret
