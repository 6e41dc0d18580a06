#pragma once

#include "abi/pda/pda.h"

namespace knotwork::abi::pda {

/// The body of both entry points, which differ in the width of four integers.
void enter_surfit(const char* routine, const int* iopt, const int64_t* m, const float* x,
                  const float* y, const float* z, const float* w, const float* xb, const float* xe,
                  const float* yb, const float* ye, const int* kx, const int* ky, const float* s,
                  const int* nxest, const int* nyest, const int* nmax, const float* eps, int* nx,
                  float* tx, int* ny, float* ty, float* c, float* fp, float* wrk1,
                  const int64_t* lwrk1, const int64_t* lwrk2, const int64_t* kwrk, int* ier);

}  // namespace knotwork::abi::pda
