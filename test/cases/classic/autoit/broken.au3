#Region Open
Func First($a
  Local $s = "open
Func Second()
Global $
Func
#include <
#EndRegion
Global $last
