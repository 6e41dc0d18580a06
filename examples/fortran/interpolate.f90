! Interpolates a table with e01daf, and prints the spline between the tabulated values.
program interpolate
  use data_file
  use nag_library, only: e01daf, e02dff, nag_wp, x04cbf
  implicit none
  integer, parameter :: n = 4
  real(nag_wp), allocatable :: x(:), y(:), f(:), lamda(:), mu(:), c(:), wrk(:)
  real(nag_wp) :: at_x(n), at_y(n), values(n, n)
  integer, allocatable :: iwrk(:)
  integer :: mx, my, px, py, ifail

  call open_data()
  mx = read_count('mx')
  my = read_count('my')
  allocate (x, source=read_reals(mx, 'x'))
  allocate (y, source=read_reals(my, 'y'))
  allocate (f, source=read_reals(mx*my, 'the table'))
  at_x = read_reals(n, 'the new x')
  at_y = read_reals(n, 'the new y')
  call close_data()

  allocate (lamda(mx + 4), mu(my + 4), c(mx*my), wrk((mx + 6)*(my + 6)), iwrk(mx + my + n))
  ifail = 0
  call e01daf(mx, my, x, y, f, px, py, lamda, mu, c, wrk, ifail)
  call e02dff(n, n, px, py, at_x, at_y, lamda, mu, c, values, wrk, size(wrk), iwrk, size(iwrk), &
              ifail)
  call x04cbf('General', ' ', n, n, values, n, 'F10.4', 'Values, x across and y down', &
              'Integer', [' '], 'Integer', [' '], 80, 0, ifail)
end program interpolate
