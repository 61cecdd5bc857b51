module draft
  type point
    real :: x, y(
  integer :: 
  interface scale
contains
  subroutine unfinished(a,
    print *, 'no closing quote
  function later()
  end function
  subroutine
module next
  integer :: kept
