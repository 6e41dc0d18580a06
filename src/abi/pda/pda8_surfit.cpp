#include "abi/pda/surfit.h"

void pda8_surfit_(const int* iopt, const int64_t* m, const float* x, const float* y, const float* z,
                  const float* w, const float* xb, const float* xe, const float* yb,
                  const float* ye, const int* kx, const int* ky, const float* s, const int* nxest,
                  const int* nyest, const int* nmax, const float* eps, int* nx, float* tx, int* ny,
                  float* ty, float* c, float* fp, float* wrk1, const int64_t* lwrk1,
                  float* /*wrk2*/, const int64_t* lwrk2, int* /*iwrk*/, const int64_t* kwrk,
                  int* ier) {
  knotwork::abi::pda::enter_surfit("pda8_surfit", iopt, m, x, y, z, w, xb, xe, yb, ye, kx, ky, s,
                                   nxest, nyest, nmax, eps, nx, tx, ny, ty, c, fp, wrk1, lwrk1,
                                   lwrk2, kwrk, ier);
}
