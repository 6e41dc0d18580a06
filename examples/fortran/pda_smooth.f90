! Smooths scattered data on the unit square with a biquadratic spline from PDA_SURFIT.
program pda_smooth
  use data_file
  implicit none
  integer, parameter :: k = 2, most = 16, u = most - k - 1, band = k*u + k + 1, wide = band + u - k
  real, allocatable :: table(:, :), wrk1(:)
  real :: s, fp, tx(most), ty(most), c(u*u), wrk2(u*u*(wide + 1) + wide), centre(1)
  integer, allocatable :: iwrk(:)
  integer :: m, nx, ny, ier
  external :: pda_surfit, pda_bispev

  call open_data()
  s = real(read_real('the target'))
  m = read_count('the number of points')
  table = reshape(real(read_reals(4*m, 'the points')), [m, 4], order=[2, 1])
  call close_data()

  allocate (wrk1(u*u*(2 + band + wide) + 2*(2*u + (k + 1)*(m + most) + most - 2*k) + wide + 1), &
            iwrk(m + (u - k)**2))
  call pda_surfit(0, m, table(:, 1), table(:, 2), table(:, 3), table(:, 4), 0.0, 1.0, 0.0, 1.0, &
                  k, k, s, most, most, most, 1e-7, nx, tx, ny, ty, c, fp, wrk1, size(wrk1), &
                  wrk2, size(wrk2), iwrk, size(iwrk), ier)
  print '(A, I0)', 'IER ', ier
  if (ier > 0) stop 1
  call pda_bispev(tx, nx, ty, ny, c, k, k, [0.5], 1, [0.5], 1, centre, wrk1, size(wrk1), &
                  iwrk, size(iwrk), ier)
  print '(I0, A, I0, A, F8.2, A, F7.3)', nx, ' by ', ny, ' knots, FP', fp, ', centre', centre
end program pda_smooth
