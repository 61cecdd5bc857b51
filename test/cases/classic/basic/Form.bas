Attribute VB_Name = "Form"
Option Explicit
Private Declare Function Beep Lib "kernel32" (ByVal hz As Long) As Long
Public Const Version As String = "1"
Private cache As Collection, hits As Long
Global debugging As Boolean
Dim WithEvents clock As Timer
Private Type Entry
    key As String
End Type
Public Property Get Count() As Long
End Property
Friend Sub Clear()
    Open "a" For Input As #1
End Sub
Public Event Changed(ByVal key As String)
Private Declare PtrSafe Sub Pause Lib "kernel32" ()
