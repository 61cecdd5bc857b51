include config.mk $(wildcard *.d) # comment
-include local.mk
SIMPLE := a:b c=d
POSIX ::= 1
SHELLED != date
DEFAULT?=1
APPENDED += 1
override export FLAGS = \
  continued = 1
flags-$(call arch,a b)+x = 1
vpath %.c src:lib
ifeq ($(A),b=c)
	INDENTED = 1
endif
override define TEMPLATE =
hidden: rule
define INNER
endef
HIDDEN = 1
endef
.PHONY: all
all docs: build ; @x=1
	recipe=1
# comment
ifdef VERBOSE
	echo a: b
endif
$(OBJECTS): %.o: %.c
one two &: input
include:: headers
debug: private LEVEL = 2
