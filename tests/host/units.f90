! An error goes to the chosen unit, except from within an I/O statement, which may have locked it.
! Then it goes to standard error, and must not wait.
program units
  implicit none
  character(40) :: text

  open (20, file='log.txt')
  call x04aaf(1, 20)
  write (20, '(A)') 'before'
  if (failure(0.5d0, 0) /= 2) error stop
  write (text, *) failure(2d0, 1)
  write (20, '(I0)') failure(2d0, 1)
  close (20)
contains
  integer function failure(x, terms)
    double precision, intent(in) :: x
    integer, intent(in) :: terms
    double precision :: value

    failure = -1
    call e02aef(terms, [1d0], x, value, failure)
  end function failure
end program units
