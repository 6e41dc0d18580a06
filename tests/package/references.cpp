// C++ that calls the Fortran routines in NAG's way, with scalars by reference, and in C's way too.
#include <cstdio>

#include "nagmk26.h"

namespace {

Integer last_step = -1;

void watch(const Integer& /*n*/, const double /*x*/[], const Integer& niter, const Integer& /*k*/,
           const double& /*el1n*/) {
  last_step = niter;
}

}  // namespace

int main() {
  const double lamda[] = {0, 0, 0, 0, 1, 1, 1, 1};
  const double c[] = {0, 1, 2, 3};
  double by_reference = 0;
  Integer ifail = 0;
  e02bbf_(8, lamda, c, 0.5, by_reference, ifail);

  const Integer knots = 8;
  const double x = 0.25;
  double by_pointer = 0;
  e02bbf_(&knots, lamda, c, &x, &by_pointer, &ifail);

  const double terms[] = {1, 2};
  const logical no = 0;
  double comm[30];
  e01cef_(2, 0.2, no, no, terms, terms, comm, ifail);

  double e[] = {1, 0, 1, 1, 1, 2};
  const double f[] = {1, 2, 4};
  double line[] = {0, 0};
  double sum = 0;
  Integer active = 0;
  Integer order[3];
  e02gbf_(3, 2, 3, e, 2, f, line, 50, watch, 1, active, sum, order, comm, 30, ifail);
  std::printf("%g %g %g %d %.2f\n", by_reference, by_pointer, sum, static_cast<int>(last_step > 0),
              x01aaf_(0) + x01aaf_(&x));
}
