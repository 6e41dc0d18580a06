! The DLL's message must come after this program's own lines, and must not lose them.
program hard_failure
  implicit none
  double precision :: a(1), p
  integer :: ifail

  open (10, file='log.txt')
  write (10, '(A)') 'in a file'
  print '(A)', 'on the console'
  a = 1
  ifail = 0
  call e02aef(1, a, 2d0, p, ifail)
end program hard_failure
