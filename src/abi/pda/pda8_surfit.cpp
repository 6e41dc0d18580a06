#include "abi/pda/surfit.h"

using namespace knotwork;
using namespace knotwork::abi;

void pda8_surfit_(const int* iopt, const int64_t* m, const float* x, const float* y, const float* z,
                  const float* w, const float* xb, const float* xe, const float* yb,
                  const float* ye, const int* kx, const int* ky, const float* s, const int* nxest,
                  const int* nyest, const int* nmax, const float* eps, int* nx, float* tx, int* ny,
                  float* ty, float* c, float* fp, float* wrk1, const int64_t* lwrk1,
                  float* /*wrk2*/, const int64_t* lwrk2, int* /*iwrk*/, const int64_t* kwrk,
                  int* ier) {
  *ier = pda::run([&] {
    return pda::surfit({.iopt = *iopt,
                        .m = *m,
                        .coordinates = {x, y},
                        .z = z,
                        .w = w,
                        .domain = {Interval{*xb, *xe}, Interval{*yb, *ye}},
                        .degrees = {*kx, *ky},
                        .s = *s,
                        .most_knots = {*nxest, *nyest},
                        .nmax = *nmax,
                        .eps = *eps,
                        .counts = {nx, ny},
                        .knots = {tx, ty},
                        .c = c,
                        .fp = fp,
                        .wrk1 = wrk1,
                        .lwrk1 = *lwrk1,
                        .lwrk2 = *lwrk2,
                        .kwrk = *kwrk});
  });
}
