AC_DEFUN([AX_SHOP], [it's])
m4_define([_ax_shop], [])
define([old], [])
