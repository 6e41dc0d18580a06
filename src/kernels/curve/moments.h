// Sums over a stretch of a curve's points, against the local basis of that stretch.
#pragma once

#include "kernels/curve/contracts.h"
#include "kernels/local_basis.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// Sum a is that of `term(i)` (1 - s)^(Order - 1 - a) s^a, where term gives a vector from point i.
template <int Order, class Term>
[[gnu::always_inline]] inline void sum_moments(const Stretch& stretch, Term term, double* sums) {
  const Vec first(stretch.x[0]);
  const Vec per_unit(1 / (stretch.x[stretch.count - 1] - stretch.x[0]));
  Vec totals[Order];
  for (Vec& total : totals) total = zero();
  const auto add = [&](Vec x, Vec scale) {
    Vec basis[Order];
    local_basis((x - first) * per_unit, Order, scale, basis);
    for (int a = 0; a < Order; ++a) totals[a] += basis[a];
  };
  Index i = 0;
  for (; i + lanes <= stretch.count; i += lanes) add(load(stretch.x + i), term(i));
  if (i < stretch.count) {  // the last vector overlaps the one before
    const Index last = stretch.count - lanes;
    const Mask fresh = lane_numbers() >= Vec(static_cast<double>(i - last));
    add(load(stretch.x + last), select(fresh, term(last), zero()));
  }
  for (int a = 0; a < Order; ++a) sums[a] = sum(totals[a]);
}

inline void basis_moments(const Stretch& stretch, double* sums) {
  sum_moments<7>(
      stretch, [](Index /*i*/) { return Vec(1.0); }, sums);
}

inline void value_moments(const Stretch& stretch, const double* values, double* sums) {
  sum_moments<4>(
      stretch, [&](Index i) { return load(values + i); }, sums);
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
