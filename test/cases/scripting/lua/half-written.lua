function open_parameters(a,
function open_call()
  print("never closed
end
local value =
assigned = function() end
local list = { 1,
function after() end
