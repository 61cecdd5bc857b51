structure Twice = struct
  fun twice x = 2 * x
end
