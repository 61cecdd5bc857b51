#include "sub.bi"
#define LIMIT 10
#define Twice(x) ((x) * 2)
#macro Check(x)
  Print x
#endmacro
' Sub InComment
REM Sub InRemark : Dim hidden
/' Sub InBlock /' nested '/
Dim alsoHidden '/
Const Pi = 3.14, Title = "a, b"
Const As Integer Low = 1, High = 2
Dim Shared As Integer wide, tall
Dim grid(1 To 3, 1 To 3) As Byte, _
    name$
Dim As ZString * 8 Ptr label1
Common Shared total As Long
Var guess = 4
ReDim grid(4, 4)
ReDim fresh(4)
Declare Function Area(r As Double) As Double
Enum Colour
  Red, Green = 2
End Enum
Type Handle As Long
Type Shape Extends Object
  x As Single
  Dim y As Single
  As Long z, w
  Union
    tag As Byte
  End Union
  Private:
  Declare Sub Draw()
  Static count As Long
End Type
Namespace Geo
  Private Function Area(r As Double) As Double
    Static calls As Long
    If r < 0 Then Exit Function
    Function = Pi * r * r
  End Function
End Namespace
Sub Shape.Draw()
  Print "Sub InString": Dim late As Long
End Sub
Constructor Shape(n As Long)
End Constructor
Operator + (a As Shape, b As Shape) As Shape
End Operator
Operator Shape.+= (b As Shape)
End Operator
Extern "C"
  Extern errno As Long
End Extern
retry:
Cls: Print
