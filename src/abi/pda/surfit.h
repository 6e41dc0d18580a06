#pragma once

#include "abi/pda/pda.h"

namespace knotwork::abi::pda {

/// The arguments of PDA_SURFIT and PDA8_SURFIT.
struct SurfitCall {
  int iopt;
  Index m;
  PerAxis<const float*> coordinates;
  const float* z;
  const float* w;
  PerAxis<Interval> domain;
  PerAxis<int> degrees;
  double s;
  PerAxis<Index> most_knots;
  Index nmax;
  double eps;
  PerAxis<int*> counts;
  PerAxis<float*> knots;
  float* c;
  float* fp;
  float* wrk1;
  Index lwrk1;
  Index lwrk2;
  Index kwrk;
};

/// Returns IER.
int surfit(const SurfitCall& call);

}  // namespace knotwork::abi::pda
