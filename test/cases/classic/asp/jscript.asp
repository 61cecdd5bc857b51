<%@ Language="JScript" %>
<% function total(a) { var f = function () {}; } %>
