	.text
	.macro open
first:
	.ascii "unclosed
	.equ
	.section
	.macro
second:
/* never closed
third:
