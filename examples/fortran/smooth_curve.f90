! Smooths a curve with e02bef, then finds its values, slopes and integral.
program smooth_curve
  use data_file
  use nag_library, only: e02bcf, e02bdf, e02bef, nag_wp
  implicit none
  real(nag_wp), allocatable :: table(:, :), at(:), lamda(:), c(:), wrk(:)
  real(nag_wp) :: fp, integral, s(4)
  integer, allocatable :: iwrk(:)
  integer :: m, nest, n, places, i, ifail

  call open_data()
  m = read_count('the number of points')
  table = reshape(read_reals(3*m, 'the points'), [m, 3], order=[2, 1])
  places = read_count('the number of places')
  allocate (at, source=read_reals(places, 'the places'))
  call close_data()

  ! With weights of 1 over the standard errors, a good S is the number of points.
  nest = m + 4
  allocate (lamda(nest), c(nest), iwrk(nest), wrk(4*m + 16*nest + 41))
  ifail = 0
  call e02bef('Cold', m, table(:, 1), table(:, 2), 1/table(:, 3), real(m, nag_wp), nest, n, &
              lamda, c, fp, wrk, size(wrk), iwrk, ifail)
  call e02bdf(n, lamda, c, integral, ifail)
  print '(I0, A, F7.1, A, F8.3)', n, ' knots, FP', fp, ', integral', integral

  print '(3A9)', 'x', 'value', 'slope'
  do i = 1, places
    call e02bcf(n, lamda, c, at(i), 2, s, ifail)
    print '(3F9.3)', at(i), s(1:2)
  end do
end program smooth_curve
