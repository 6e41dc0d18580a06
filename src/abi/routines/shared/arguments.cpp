#include "abi/routines/shared/arguments.h"

#include <cmath>

#include "base/sorting.h"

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

Status order_distinct(const Array& x, std::vector<Index>& order) {
  if (Status fault = check_finite(Cause::coordinate_not_finite, x)) return fault;
  order = ascending_order(x.values);
  const auto pair = std::ranges::adjacent_find(order, {}, [&](Index i) { return x.values[i]; });
  if (pair == order.end()) return success;
  return Fault(Cause::equal_nodes, "{} and {}, but the elements of {} must differ.",
               x.element(pair[0]), x.element(pair[1]), Name{x.name});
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
