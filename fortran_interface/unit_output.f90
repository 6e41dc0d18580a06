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

! 1 for gfortran's runtime, and 2 for any other.
function knotwork_unit_keeper() result(keeper) bind(c)
  use, intrinsic :: iso_c_binding, only: c_int
  use, intrinsic :: iso_fortran_env, only: compiler_version
  implicit none
  integer(c_int) :: keeper
  character(*), parameter :: compiler = compiler_version()
  integer(c_int), parameter :: ours = merge(1, 2, index(compiler, 'GCC') == 1)

  keeper = ours
end function knotwork_unit_keeper

subroutine knotwork_flush_unit(unit) bind(c)
  use, intrinsic :: iso_c_binding, only: c_int
  implicit none
  integer(c_int), value, intent(in) :: unit
  integer :: status

  flush (unit, iostat=status)
end subroutine knotwork_flush_unit

! Edits one number with a Fortran format. Returns 0, or the runtime's error number.
function knotwork_format_real(form, form_length, number, field, field_length) result(status) bind(c)
  use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int
  implicit none
  integer(c_int), value, intent(in) :: form_length, field_length
  character(kind=c_char), intent(in) :: form(form_length)
  real(c_double), value, intent(in) :: number
  character(kind=c_char), intent(out) :: field(field_length)
  integer(c_int) :: status
  character(len=field_length) :: record
  integer :: i

  record = ' '
  write (record, form, iostat=status) number
  do i = 1, field_length
    field(i) = record(i:i)
  end do
end function knotwork_format_real
