module letters
  integer :: e
  integer :: g
  real :: first, second
end module
