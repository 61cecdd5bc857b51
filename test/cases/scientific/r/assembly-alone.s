	.globl start // r0 <- r1
size = 2
start:
	ret
