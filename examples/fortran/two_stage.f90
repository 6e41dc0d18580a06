! Fits samples of Franke's function with e02jdf, at the settings of NAG's example.
program two_stage
  use data_file
  use nag_library, only: e02jdf, e02jff, e02zkf, nag_wp, x04caf
  implicit none
  integer, parameter :: cells = 6, lcoefs = (cells + 2)**2/2*10 + 1
  real(nag_wp), parameter :: mesh(3) = [0.0_nag_wp, 0.5_nag_wp, 1.0_nag_wp]
  real(nag_wp), allocatable :: table(:, :)
  real(nag_wp) :: coefs(lcoefs), opts(100), values(3, 3)
  integer :: iopts(100), n, ifail

  call open_data()
  n = read_count('the number of points')
  table = reshape(read_reals(3*n, 'the points'), [n, 3], order=[2, 1])
  call close_data()

  ifail = 0
  call e02zkf('Initialize = e02jdf', iopts, 100, opts, 100, ifail)
  call e02zkf('Polynomial Starting Degree = 3', iopts, 100, opts, 100, ifail)
  call e02zkf('Minimum Singular Value LPA = 0.03125', iopts, 100, opts, 100, ifail)
  call e02zkf('Averaged Spline = Yes', iopts, 100, opts, 100, ifail)
  call e02jdf(n, table(:, 1), table(:, 2), table(:, 3), 3, 100, cells, cells, lcoefs, coefs, &
              iopts, opts, ifail)
  call e02jff(3, 3, mesh, mesh, coefs, values, iopts, opts, ifail)
  call x04caf('General', ' ', 3, 3, values, 3, 'Values at 0, 0.5 and 1, x down and y across', ifail)
end program two_stage
