*> program-id. commented.
identification division.
function-id. double_it.
data division.
linkage section.
01 operand usage binary-long.
01 pair typedef.
   02 left-half pic x.
01 limit-value constant as 9.
procedure division using operand returning operand.
main.
  compute operand = operand
* 2
  goback.
end function double_it.

class-id. Kettle inherits Base.
object.
procedure division.
method-id. boil.
end method boil.
method-id. get property temperature.
end method.
end object.
end class Kettle.
