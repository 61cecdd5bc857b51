#define DECLARE \
  integer :: in_macro
/* subroutine in_c_comment
*/
module grid
  REAL_T, save :: spacing
contains
#ifdef WIDE
  subroutine refine(a, b)
#else
  subroutine refine(a)
#endif
  end subroutine
  PURE_ function area()
  end function
  attributes(global) subroutine kernel()
  end subroutine
end module
