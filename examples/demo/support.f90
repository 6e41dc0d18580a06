! What Fortran 77 lacks, as external routines that it can call.

subroutine rdopen()
  use data_file, only: open_data
  implicit none
  call open_data()
end subroutine rdopen

subroutine rdend()
  use data_file, only: close_data
  implicit none
  call close_data()
end subroutine rdend

double precision function rdreal(what)
  use data_file, only: read_real
  implicit none
  character(*), intent(in) :: what
  rdreal = read_real(what)
end function rdreal

integer function rdint(what, most)
  use, intrinsic :: iso_fortran_env, only: error_unit
  use data_file, only: read_count
  implicit none
  character(*), intent(in) :: what
  integer, intent(in) :: most
  rdint = read_count(what)
  if (rdint <= most) return
  write (error_unit, '(3A, I0)') 'The demo has no room for ', what, ' above ', most
  stop 1
end function rdint

double precision function clock()
  use, intrinsic :: iso_fortran_env, only: int64
  implicit none
  integer(int64) :: ticks, rate
  call system_clock(ticks, rate)
  clock = dble(ticks)/dble(rate)
end function clock
