// Monotone interpolation, and the values and integral of its piecewise cubic.
#pragma once

#include "abi/common/checks.h"

namespace knotwork::abi {

struct HermiteArguments {
  Index n;
  const double* x;
  const double* f;
  const double* d = nullptr;
};

Status find_slopes(const HermiteArguments& data, double* d);

/// Without `pd`, only the values are found.
Status evaluate_hermite(const HermiteArguments& curve, Index m, const double* px, double* pf,
                        double* pd = nullptr);

Status integrate_hermite(const HermiteArguments& curve, double a, double b, double* integral);

}  // namespace knotwork::abi
