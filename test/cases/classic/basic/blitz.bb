; Function Hidden()
Const GRAVITY# = 9.8, LIVES = 3
Global score%, hero.Ship = New Ship
Dim map(8, 8)
Type Ship
	Field x#, y#
End Type
.levels
Function Move#(s.Ship, dx#)
	Local moved = True
End Function
