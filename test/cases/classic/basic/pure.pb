; Procedure Hidden()
#Width = 640
Enumeration Windows
  #Main
EndEnumeration
Structure Item
  name.s
  *next.Item
EndStructure
Global NewList items.Item()
Define.i a, b
Declare.i Add(x.i)
Prototype.i Callback(x.i)
Module Store
  Procedure.i Add(x.i)
    Protected *p.Item
    Store::Add(#Width)
  EndProcedure
EndModule
Macro Twice(x)
  x * 2
EndMacro
again:
