// The local basis of an interval: with s running from 0 to 1 across it, (1 - s)^(degree - a) s^a.
#pragma once

#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// `scale` times the local basis of this order at s.
inline void local_basis(Vec s, int order, Vec scale, Vec* basis) {
  const Vec rest = Vec(1.0) - s;
  basis[0] = scale;
  for (int a = 1; a < order; ++a) basis[a] = basis[a - 1] * s;
  Vec power = rest;
  for (int a = order - 2; a >= 0; --a) {
    basis[a] *= power;
    power *= rest;
  }
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
