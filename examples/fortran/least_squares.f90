! Fits scattered data on given knots with e02zaf and e02daf.
program least_squares
  use data_file
  use nag_library, only: e02daf, e02def, e02zaf, nag_wp, x02ajf
  implicit none
  real(nag_wp), allocatable :: table(:, :), lamda(:), mu(:), c(:), dl(:), ws(:), fit(:)
  real(nag_wp) :: sigma
  integer, allocatable :: point(:), adres(:)
  integer :: m, px, py, nc, rank, r, ifail

  call open_data()
  px = read_count('the number of knots in x') + 8
  py = read_count('the number of knots in y') + 8
  allocate (lamda(px), mu(py))
  lamda(5:px - 4) = read_reals(px - 8, 'the knots in x')
  mu(5:py - 4) = read_reals(py - 8, 'the knots in y')
  m = read_count('the number of points')
  table = reshape(read_reals(4*m, 'the points'), [m, 4], order=[2, 1])
  call close_data()

  nc = (px - 4)*(py - 4)
  allocate (adres((px - 7)*(py - 7)), point(m + (px - 7)*(py - 7)), c(nc), dl(nc), fit(m), &
            ws((2*nc + 1)*(3*py - 6) - 2))
  associate (x => table(:, 1), y => table(:, 2), f => table(:, 3), w => table(:, 4))
    ifail = 0
    call e02zaf(px, py, lamda, mu, m, x, y, point, size(point), adres, size(adres), ifail)
    call e02daf(m, px, py, x, y, f, w, lamda, mu, point, size(point), dl, c, nc, ws, size(ws), &
                x02ajf(), sigma, rank, ifail)
    call e02def(m, px, py, x, y, lamda, mu, c, fit, ws, point, ifail)

    print '(A, I0, A, I0, A, F8.4)', 'Rank ', rank, ' of ', nc, ', sum of squares', sigma
    print '(4A8)', 'x', 'y', 'data', 'fit'
    print '(4F8.3)', (x(r), y(r), f(r), fit(r), r = 1, min(m, 5))
  end associate
end program least_squares
