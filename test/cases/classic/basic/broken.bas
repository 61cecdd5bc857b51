Type Open
  x As Long
Sub First(a As Long
  Print "open
Function Second
Dim
Const = 1
Sub
Dim last
