<%@ Language="VBScript" %>
<p>Dim the lights, the function starts.</p>
<%
Const MaxRows = 20, Caption = "a, b"
Dim rows(5, 2), total : Dim second
' Sub InComment
Rem Sub InRemark
Class Cart
  Private items, [odd name]
  Public Default Property Get Item(index)
  End Property
  Public Sub Add(item, _
      count)
    ReDim Preserve items(count)
    If count = 0 Then Exit Sub
    Response.Write "Function InString"
  End Sub
End Class
Function Render() ' closes here %>
  <b><%= total %></b>
<% End Function %>
<script language="VBScript" runat="server">
Sub Session_OnStart
End Sub
</script>
<script>
// function inComment() {}
function validate(form) { return "function inString"; }
</script>
