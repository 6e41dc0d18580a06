! Fits polynomials of every degree with e02adf, and evaluates the one with the least deviation.
program calibration
  use data_file
  use nag_library, only: e02adf, e02akf, nag_wp
  implicit none
  real(nag_wp), allocatable :: table(:, :), at(:), a(:, :), s(:), work1(:), work2(:)
  real(nag_wp) :: value
  integer :: m, terms, places, best, i, ifail

  call open_data()
  m = read_count('the number of points')
  table = reshape(read_reals(3*m, 'the points'), [m, 3], order=[2, 1])
  terms = read_count('the highest degree') + 1
  places = read_count('the number of places')
  allocate (at, source=read_reals(places, 'the places'))
  call close_data()

  allocate (a(terms, terms), s(terms), work1(3*m), work2(2*terms))
  ifail = 0
  call e02adf(m, terms, terms, table(:, 1), table(:, 2), table(:, 3), work1, work2, a, s, ifail)
  print '(A, I3, A, F10.2)', ('degree', i - 1, '  deviation', s(i), i = 1, terms)
  best = minloc(s, 1)
  do i = 1, places
    call e02akf(best, table(1, 1), table(m, 1), a(best, :best), 1, best, at(i), value, ifail)
    print '(F9.1, F9.2)', at(i), value
  end do
end program calibration
