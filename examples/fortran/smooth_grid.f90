! Smooths a grid with e02dcf for a falling series of S, each fit continuing from the last.
program smooth_grid
  use data_file
  use nag_library, only: e02dcf, e02dhf, nag_wp
  implicit none
  real(nag_wp), allocatable :: x(:), y(:), f(:), s(:), lamda(:), mu(:), c(:), wrk(:)
  real(nag_wp) :: fp, slope(1)
  integer, allocatable :: iwrk(:)
  integer :: mx, my, nxest, nyest, nx, ny, targets, i, ifail

  call open_data()
  mx = read_count('mx')
  my = read_count('my')
  allocate (x, source=read_reals(mx, 'x'))
  allocate (y, source=read_reals(my, 'y'))
  allocate (f, source=read_reals(mx*my, 'the table'))
  targets = read_count('the number of targets')
  allocate (s, source=read_reals(targets, 'the targets'))
  call close_data()

  nxest = mx + 4
  nyest = my + 4
  allocate (lamda(nxest), mu(nyest), c(mx*my), iwrk(3 + mx + my + nxest + nyest), &
            wrk(4*(mx + my) + 11*(nxest + nyest) + nxest*my + max(my, nxest) + 54))
  print '(2A10, 2A4, A14)', 'S', 'FP', 'NX', 'NY', 'corner d/dx'
  do i = 1, size(s)
    ifail = 0
    call e02dcf(merge('Cold', 'Warm', i == 1), mx, x, my, y, f, s(i), nxest, nyest, nx, lamda, &
                ny, mu, c, fp, wrk, size(wrk), iwrk, size(iwrk), ifail)
    call e02dhf(1, 1, nx, ny, x, y, lamda, mu, c, 1, 0, slope, ifail)
    print '(2F10.4, 2I4, F14.3)', s(i), fp, nx, ny, slope
  end do
end program smooth_grid
