! Smooths scattered data with e02ddf, and prints the knots that it chose.
program smooth_scattered
  use data_file
  use nag_library, only: e02ddf, nag_wp
  implicit none
  integer, parameter :: most = 16, u = most - 4
  real(nag_wp), allocatable :: table(:, :), wrk(:)
  real(nag_wp) :: s, fp, lamda(most), mu(most), c(u*u)
  integer, allocatable :: iwrk(:)
  integer :: m, nx, ny, rank, ifail

  call open_data()
  s = read_real('the target')
  m = read_count('the number of points')
  table = reshape(read_reals(4*m, 'the points'), [m, 4], order=[2, 1])
  call close_data()

  ! The documented minimum, and the extra that a rank-deficient step may need.
  allocate (wrk((7*u*u + 25*u)*(u + 1) + 2*(2*u + 4*m) + 23*u + 56 + 4*u**3 + 2*u*u + 4*u), &
            iwrk(m + 2*(most - 7)**2))
  ifail = 0
  call e02ddf('Cold', m, table(:, 1), table(:, 2), table(:, 3), table(:, 4), s, most, most, nx, &
              lamda, ny, mu, c, fp, rank, wrk, size(wrk), iwrk, size(iwrk), ifail)
  print '(A, F8.2, A, I0)', 'FP', fp, ', rank ', rank
  print '(A, *(F8.3))', 'Knots in x', lamda(5:nx - 4)
  print '(A, *(F8.3))', 'Knots in y', mu(5:ny - 4)
end program smooth_scattered
