#include "abi/routines/shared/arguments.h"

#include <cmath>

namespace knotwork::abi {

Status check_distinct(const Array& x, Index coefficients, Count argument) {
  Index distinct = 1;
  for (Index i = 1; i < std::ssize(x.values) && distinct < coefficients; ++i) {
    distinct += static_cast<Index>(x.values[i] != x.values[i - 1]);
  }
  if (distinct >= coefficients) return success;
  return Fault(Cause::too_few_abscissae,
               "{} asks for {} coefficients, but {} has only {} distinct values.", argument,
               coefficients, Name{x.name}, distinct);
}

Fault overflow_fault(const Array& f, std::span<const double> weights) {
  Index culprit = 0;
  double largest = 0;
  for (Index i = 0; i < std::ssize(f.values); ++i) {
    const double weighted = std::abs(f.values[i] * (weights.empty() ? 1 : weights[i]));
    if (weighted > largest) {
      largest = weighted;
      culprit = i;
    }
  }
  return {Cause::overflow, "The fit overflows. Scale the data down: the largest term has {}{}.",
          f.element(culprit), weights.empty() ? "" : " times its weight"};
}

}  // namespace knotwork::abi
