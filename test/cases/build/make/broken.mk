$(unclosed = 1
AFTER_BRACKET = 1
define UNFINISHED
define COMPLETE
HIDDEN = 1
endef
last: rule
