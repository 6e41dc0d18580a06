! Passes two surfaces through scattered data, on triangles and by Shepard's method, and prints both
! along a line.
program scattered_interpolation
  use data_file
  use nag_library, only: e01saf, e01sbf, e01sgf, e01shf, nag_wp
  implicit none
  real(nag_wp), allocatable :: table(:, :), grads(:, :), rq(:)
  real(nag_wp) :: p(1), on_triangles, q(1), qx(1), qy(1)
  integer, allocatable :: triang(:), iq(:)
  integer :: m, i, ifail

  call open_data()
  m = read_count('the number of points')
  table = reshape(read_reals(3*m, 'the points'), [m, 3], order=[2, 1])
  call close_data()

  allocate (triang(7*m), grads(2, m), iq(2*m + 1), rq(6*m + 5))
  associate (x => table(:, 1), y => table(:, 2), f => table(:, 3))
    ifail = 0
    call e01saf(m, x, y, f, triang, grads, ifail)
    call e01sgf(m, x, y, f, 0, 0, iq, size(iq), rq, size(rq), ifail)
    print '(A)', '   x = y Triangles   Shepard'
    do i = 1, 4
      p = 0.2_nag_wp*i
      call e01sbf(m, x, y, f, triang, grads, p(1), p(1), on_triangles, ifail)
      call e01shf(m, x, y, f, iq, size(iq), rq, size(rq), 1, p, p, q, qx, qy, ifail)
      print '(F8.1, 2F10.3)', p, on_triangles, q
    end do
  end associate
end program scattered_interpolation
