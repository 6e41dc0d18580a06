! Output through the Fortran runtime, so that the library's text lands on the unit that the program
! chose, in order with the program's own. Declared for C++ in src/abi/fortran/runtime.h.

! A unit that cannot be written is no reason to stop the program, so errors are ignored.
subroutine knotwork_write_record(unit, text, length) bind(c)
  use, intrinsic :: iso_c_binding, only: c_char, c_int
  implicit none
  integer(c_int), value, intent(in) :: unit, length
  character(kind=c_char), intent(in) :: text(length)
  integer :: status

  write (unit, '(*(A))', iostat=status) text
  flush (unit, iostat=status)
end subroutine knotwork_write_record
