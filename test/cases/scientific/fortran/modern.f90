! module commented_out
module ledger
  use iso_c_binding, only: c_int, alias => c_long
  implicit none (type, external)
  private
  public :: account, operator(.owes.)
  integer, parameter, public :: cents = kind(1), limits(2) = [1, 2]
  character(len=*), parameter :: motto = 'subroutine quoted; integer :: no ! &
    &still a string', after = "it's"
  real, protected, codimension[*] :: rate
  double precision, allocatable :: history(:, :)[:]
  procedure(audit), pointer :: hook => null()
  enum, bind(c)
    enumerator :: debit = 1, credit
  end enum
  enum :: currency
    enumerator euro
  end enum

  type, abstract, public :: book
    private
    integer :: pages = 0
    procedure(audit), pointer, nopass :: callback
  contains
    procedure(audit), deferred, pass(self) :: check
    procedure, non_overridable, private :: open => open_book, close
    generic, public :: use => open, close
    generic :: operator(==) => check
    generic :: assignment(=) => close
    generic :: write(formatted) => close
    final :: burn
  end type
  type, extends(book) :: account(precision)
    integer, kind :: precision
    class(book), pointer :: next => null()
  endtype account

  abstract interface
    subroutine audit(self)
      import :: book
      class(book) :: self
    end subroutine
  end interface
  interface operator(.owes.)
    module procedure owes
  end interface
  interface assignment(=)
    procedure :: close
  end interface
  interface read(formatted)
    module procedure load
  end interface
  interface
    module function total(a) result(sum)
      type(account), intent(in) :: a
    end function
    module subroutine settle()
    end subroutine
  end interface
  generic :: pay => settle
contains
  pure elemental logical function owes(a, &
      ! a comment between the lines
      b) bind(c, name='owes')
    class(*), intent(in) :: a, b
    select type (a)
    type is (integer)
    class is (book)
    class default
    end select
    scratch: block
      real :: margin
    end block scratch
  contains
    impure subroutine inner; end subroutine
  end function owes
  type(account) function open_&
    &book()
  end function
end module ledger

submodule (ledger:core) details
  integer :: calls
contains
  module procedure settle
    integer :: step
  end procedure settle
  module function total(a) result(sum)
  end function
end submodule

program bank
  integer :: end, real(2), type; logical function
  namelist /settings/ end, type /more/ function
  real(1) = 2
  end = 3
  type = 4
  module: do while (.true.)
  end do module
100 format (i5)
contains
  subroutine greet
  end subroutine
end
