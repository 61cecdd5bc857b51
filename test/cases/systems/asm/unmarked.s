start:
	nop
