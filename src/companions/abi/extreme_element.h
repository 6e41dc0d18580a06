#pragma once

#include <cmath>

#include "companions/abi/c_entry.h"

namespace knotwork::abi::companions {

/// Stores the first of n elements, `incx` apart, than which none `is_better`, and its place from 0.
/// A NaN is better than any number, so that it is not lost.
template <class Compare>
Status find_extreme(Index n, const double* x, Index incx, Integer* k, double* r,
                    Compare is_better) {
  if (Status fault = check_count(Cause::value_count, {"n", n}, 0)) return fault;
  if (incx == 0) return Fault(Cause::stride, "{}, but it must not be zero.", Count{"incx", incx});
  if (Status fault = c::check_not_null({{"x", n > 0 ? x : r}, {"k", k}, {"r", r}})) return fault;
  const auto element = [&](Index i) { return x[incx > 0 ? i * incx : (i + 1 - n) * incx]; };
  Index best = n > 0 ? 0 : -1;
  for (Index i = 1; i < n && !std::isnan(element(best)); ++i) {
    if (is_better(element(i), element(best)) || std::isnan(element(i))) best = i;
  }
  *r = n > 0 ? element(best) : 0;
  *k = static_cast<Integer>(best);
  return success;
}

}  // namespace knotwork::abi::companions
