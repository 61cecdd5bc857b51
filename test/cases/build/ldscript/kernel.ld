ENTRY(_start)
MEMORY { rom (rx) : ORIGIN = 0, LENGTH = 4K }
top = 1; top += 2;
PHDRS { text PT_LOAD; }
SECTIONS {
  . = 0x1000;
  .text 0x10 (NOLOAD) : AT(ADDR(.text) - 1) ALIGN(4) {
    _stext = a ? b : c;
    KEEP(*(SORT(.init.*) .fini))
    *(EXCLUDE_FILE(a.o) .ctors)
    PROVIDE_HIDDEN(_etext = .);
    HIDDEN(secret = .);
    "quoted" = 1;
    LONG(x)
  } > rom :text = 0
  /* hidden = 1; */
  MACRO(4)
  OTHER
  .data : { *(.data) }
  OVERLAY : { .o1 { a = .; } }
  /DISCARD/ : { *(.note) }
}
VERSION { V_1.0 { global: f; local: *; }; V_2 { } V_1.0; { g; }; }
