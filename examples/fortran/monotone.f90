! Interpolates a rising table with e01bef, so that the curve never falls between its points.
program monotone
  use data_file
  use nag_library, only: e01bef, e01bgf, nag_wp
  implicit none
  real(nag_wp), allocatable :: table(:, :), at(:), d(:), values(:), slopes(:)
  integer :: n, m, i, ifail

  call open_data()
  n = read_count('the number of points')
  table = reshape(read_reals(2*n, 'the points'), [n, 2], order=[2, 1])
  m = read_count('the number of places')
  allocate (at, source=read_reals(m, 'the places'))
  call close_data()

  allocate (d(n), values(m), slopes(m))
  ifail = 0
  call e01bef(n, table(:, 1), table(:, 2), d, ifail)
  call e01bgf(n, table(:, 1), table(:, 2), d, m, at, values, slopes, ifail)
  print '(3A9)', 'x', 'value', 'slope'
  print '(3F9.3)', (at(i), values(i), slopes(i), i = 1, m)
end program monotone
