/* Not Alex :-) */
const LIMIT = 8;
program CLOCK
{
version ONE { int NOW(void) = 1; } = 1;
} = 99;
