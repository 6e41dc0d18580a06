! Chooses S when the noise is unknown, by holding out a tenth of the points.
!
! Each line of the file is "x y" for a curve, or "x y value" for a surface.
program choose_s
  use data_file
  use nag_library, only: e02bbf, e02bef, e02ddf, e02def, m01daf, m01eaf, nag_wp
  implicit none
  real(nag_wp), allocatable :: table(:, :), weights(:)
  logical, allocatable :: held(:)
  real(nag_wp) :: s, fp, miss, best_s, least_miss
  integer :: m, i, knots, failures
  logical :: is_curve

  call open_data()
  table = read_table()
  if (size(table, 2) < 2 .or. size(table, 2) > 3) error stop 'Each line needs 2 or 3 numbers.'
  is_curve = size(table, 2) == 2
  weights = spread(1.0_nag_wp, 1, size(table, 1))
  if (is_curve) call sort_and_merge()
  m = size(table, 1)
  if (m < 30) error stop 'It takes at least 30 distinct points.'

  ! The outermost points stay in, so that the domain holds those that are left out.
  held = [(mod(i, 10) == 5, i = 1, m)]
  do i = 1, size(table, 2) - 1
    held([minloc(table(:, i)), maxloc(table(:, i))]) = .false.
  end do

  ! Down from the polynomial in steps of a fifth, and then around the best in steps of 2%.
  call fit(huge(s)/4, best_s, least_miss)
  s = best_s
  failures = 0
  do while (failures < 4 .and. s > 0)
    s = 0.8_nag_wp*s
    call try(s)
  end do
  s = best_s
  do i = -10, 10
    call try(s*1.02_nag_wp**i)
  end do

  s = best_s*m/count(.not. held)
  held = .false.
  call fit(s, fp, miss)
  if (miss >= huge(miss)) error stop 'The fit failed. Are the points all on one line?'
  print '(A, ES10.2)', 'Mean error at the points held out', least_miss
  print '(A, I0, A, ES10.2, A, I0, A)', 'For all ', m, ' points use S =', s, ', which gives ', &
    knots, ' interior knots'

contains

  subroutine try(target)
    real(nag_wp), intent(in) :: target

    call fit(target, fp, miss)
    failures = merge(0, failures + 1, miss < least_miss)
    if (failures > 0) return
    best_s = target
    least_miss = miss
  end subroutine try

  ! Fits the points that are not held. A fit that fails gets a huge error.
  subroutine fit(target, residual, error)
    real(nag_wp), intent(in) :: target
    real(nag_wp), intent(out) :: residual, error
    real(nag_wp), allocatable :: x(:), y(:), f(:), w(:), at(:, :), values(:), tx(:), ty(:), c(:)
    real(nag_wp), allocatable :: wrk(:)
    integer, allocatable :: iwrk(:)
    integer :: n, most, u, nx, ny, rank, ifail, k

    x = pack(table(:, 1), .not. held)
    y = pack(table(:, 2), .not. held)
    f = pack(table(:, size(table, 2)), .not. held)
    w = pack(weights, .not. held)
    allocate (at(count(held), size(table, 2)))
    at(:, :) = table(pack([(k, k = 1, m)], held), :)
    n = size(x)
    most = merge(n + 4, min(64, 8 + int(sqrt(n/2.0))), is_curve)
    u = most - 4
    allocate (tx(most), ty(most), values(size(at, 1)))
    residual = 0
    error = huge(error)
    ifail = 1
    if (is_curve) then
      allocate (c(most), wrk(4*n + 16*most + 41), iwrk(most))
      call e02bef('Cold', n, x, f, w, target, most, nx, tx, c, residual, wrk, size(wrk), &
                  iwrk, ifail)
      if (ifail /= 0) return
      knots = nx - 8
      do k = 1, size(values)
        call e02bbf(nx, tx, c, at(k, 1), values(k), ifail)
      end do
    else
      allocate (c(u*u), iwrk(n + 2*(most - 7)**2), &
                wrk((7*u*u + 25*u)*(u + 1) + 2*(2*u + 4*n) + 23*u + 56 + 4*u**3 + 2*u*u + 4*u))
      call e02ddf('Cold', n, x, y, f, w, target, most, most, nx, tx, ny, ty, c, residual, rank, &
                  wrk, size(wrk), iwrk, size(iwrk), ifail)
      if (ifail /= 0) return
      knots = nx + ny - 16
      if (size(values) > 0) then
        call e02def(size(values), nx, ny, at(:, 1), at(:, 2), tx, ty, c, values, wrk, iwrk, ifail)
      end if
    end if
    error = sum(abs(values - at(:, size(at, 2))))/max(1, size(values))
  end subroutine fit

  ! A curve needs ascending x. Points that share an x become their mean, with a greater weight.
  subroutine sort_and_merge()
    integer, allocatable :: ranks(:)
    integer :: n, k, kept, ifail

    n = size(table, 1)
    allocate (ranks(n))
    ifail = 0
    call m01daf(table(:, 1), 1, n, 'Ascending', ranks, ifail)
    do k = 1, 2
      call m01eaf(table(:, k), 1, n, ranks, ifail)
    end do
    kept = 1
    do k = 2, n
      if (table(k, 1) > table(kept, 1)) then
        kept = kept + 1
        table(kept, :) = table(k, :)
      else
        weights(kept) = weights(kept) + 1
        table(kept, 2) = table(kept, 2) + (table(k, 2) - table(kept, 2))/weights(kept)
      end if
    end do
    table = table(:kept, :)
    weights = sqrt(weights(:kept))
  end subroutine sort_and_merge
end program choose_s
