! Each of the program's threads must keep its THREADPRIVATE data across a threaded call.
program private_data
  use omp_lib, only: omp_get_thread_num
  implicit none
  integer, parameter :: n = 350
  integer, save :: mark = -1
  !$omp threadprivate(mark)
  integer :: i, px, py, ifail, kept
  double precision, save :: lines(n), values(n*n), lamda(n + 4), mu(n + 4), c(n*n), wrk(1)

  !$omp parallel
  mark = omp_get_thread_num()
  !$omp end parallel
  lines = [(i, i = 1, n)]
  values = 1
  ifail = 0
  call e01daf(n, n, lines, lines, values, px, py, lamda, mu, c, wrk, ifail)
  kept = 0
  !$omp parallel reduction(+:kept)
  if (mark == omp_get_thread_num()) kept = 1
  !$omp end parallel
  print '(I0, A)', kept, ' threads kept their data'
end program private_data
