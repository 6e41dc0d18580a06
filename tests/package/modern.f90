! A client of the module: long names, keywords and arrays of any rank. It prints the integer size.
program modern
  use nag_library, only: nagf_fit_2dspline_evalv, nagf_interp_dim2_spline_grid, nag_wp
  use nag_precisions, only: wp
  implicit none
  real(nag_wp), parameter :: lines(4) = [0, 1, 2, 3]
  real(wp) :: f(4, 4), c(4, 4), lamda(8), mu(8), wrk(100), ff(1)
  integer :: px, py, iwrk(4), i, ifail

  f = reshape([(i, i = 0, 15)], [4, 4])
  ifail = 0
  call nagf_interp_dim2_spline_grid(4, 4, lines, lines, f, px, py, lamda, mu, c, wrk, ifail)
  call nagf_fit_2dspline_evalv(m=1, px=px, py=py, x=[1.5_wp], y=[1.5_wp], lamda=lamda, mu=mu, &
                               c=c, ff=ff, wrk=wrk, iwrk=iwrk, ifail=ifail)
  print '(F5.3, 2I2)', ff, ifail + 1, storage_size(i)/8
end program modern
