<%
Class Open
Sub First(a
  x = "open
Function Second
Dim
Dim [
Sub
Dim last
