set $depth = 0
set var $other=1
# define hidden
define walk-list
  set $node = $arg0
  while $node
    set $node = $node->next
  end
  set $after = 1
end
document walk-list
define is only help here
end
python
set $no = 1
end
set $last = 1
