#include-once
#include <Array.au3>
#include "tools.au3"
#cs
Func InBlock()
#comments-start
#comments-end
Global $hidden
#ce
; Func InComment()
#Region Settings
Global Const $TITLE = "a, $b", $SIZES[2] = [1, $TITLE]
Global Enum Step *2 $READ, _
    $WRITE
Dim $loose
#EndRegion
#Region
Func Greet($name, $loud = False)
    Local $text = 'Func InString()'
    Local Static $calls = 0
    Dim $inner
    If $loud Then Local $mark = "!"
EndFunc
#EndRegion
Volatile Func OnEvent()
EndFunc
