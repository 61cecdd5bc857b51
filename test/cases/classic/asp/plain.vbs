Dim html
html = "<% Sub Hidden %>"
Sub Main
End Sub
