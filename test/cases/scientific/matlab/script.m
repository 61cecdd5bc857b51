% Functions may go without end.
total = 'function no()';
function first(a)
  if a == 1, inner = 2; end
function r = second
  r = [1, 2
function third
