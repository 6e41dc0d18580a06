/* The program's OpenMP runtime stays its own, and its thread count is honoured. */
#include <omp.h>
#include <stdio.h>

#include "large_call.h"

Interpolator e01daf_;

int main(void) {
  int numbers = 0;
  int right = 1;
  omp_set_num_threads(1);
  right &= make_large_call(e01daf_);
  printf("%d", thread_count());
  omp_set_num_threads(3);
#pragma omp parallel reduction(+ : numbers)
  {
    numbers += omp_get_thread_num();
#pragma omp critical
    right &= make_large_call(e01daf_);
  }
  printf(" %d", thread_count());
  right &= make_large_call(e01daf_);
  printf(" %d threads, numbers %d, right %d\n", thread_count(), numbers, right);
  return 0;
}
