#include "abi/pda/surfit.h"

void pda_surfit_(const int* iopt, const int* m, const float* x, const float* y, const float* z,
                 const float* w, const float* xb, const float* xe, const float* yb, const float* ye,
                 const int* kx, const int* ky, const float* s, const int* nxest, const int* nyest,
                 const int* nmax, const float* eps, int* nx, float* tx, int* ny, float* ty,
                 float* c, float* fp, float* wrk1, const int* lwrk1, float* /*wrk2*/,
                 const int* lwrk2, int* /*iwrk*/, const int* kwrk, int* ier) {
  const int64_t wide_m = *m;
  const int64_t wide_lwrk1 = *lwrk1;
  const int64_t wide_lwrk2 = *lwrk2;
  const int64_t wide_kwrk = *kwrk;
  knotwork::abi::pda::enter_surfit("pda_surfit", iopt, &wide_m, x, y, z, w, xb, xe, yb, ye, kx, ky,
                                   s, nxest, nyest, nmax, eps, nx, tx, ny, ty, c, fp, wrk1,
                                   &wide_lwrk1, &wide_lwrk2, &wide_kwrk, ier);
}
