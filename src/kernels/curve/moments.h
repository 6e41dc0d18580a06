// Sums over a stretch of a curve's points, against the local basis of that stretch.
#pragma once

#include "kernels/curve/contracts.h"
#include "kernels/local_basis.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// Calls `visit(i, s, once)` for each vector of points, from point i. The last vector overlaps the
/// one before, and `once` is 0 in the lanes that have been seen already and 1 in the rest.
template <class Visit>
[[gnu::always_inline]] inline void walk(const Stretch& stretch, Visit visit) {
  const Vec first(stretch.x[0]);
  const Vec per_unit(1 / (stretch.x[stretch.count - 1] - stretch.x[0]));
  const auto s_at = [&](Index i) { return (load(stretch.x + i) - first) * per_unit; };
  Index i = 0;
  for (; i + lanes <= stretch.count; i += lanes) visit(i, s_at(i), Vec(1.0));
  if (i == stretch.count) return;
  const Index last = stretch.count - lanes;
  const Mask fresh = lane_numbers() >= Vec(static_cast<double>(i - last));
  visit(last, s_at(last), select(fresh, Vec(1.0), zero()));
}

/// Sum a is that of `scale` (1 - s)^(Order - 1 - a) s^a.
template <int Order>
class MomentSums {
 public:
  MomentSums() {
    for (Vec& total : totals_) total = zero();
  }
  void add(Vec s, Vec scale) {
    Vec basis[Order];
    local_basis(s, Order, scale, basis);
    for (int a = 0; a < Order; ++a) totals_[a] += basis[a];
  }
  void write(double* sums) const {
    for (int a = 0; a < Order; ++a) sums[a] = sum(totals_[a]);
  }

 private:
  Vec totals_[Order];
};

inline void basis_moments(const Stretch& stretch, double* sums) {
  MomentSums<7> moments;
  walk(stretch, [&](Index /*i*/, Vec s, Vec once) { moments.add(s, once); });
  moments.write(sums);
}

inline void value_moments(const Stretch& stretch, const double* values, double* sums) {
  MomentSums<4> moments;
  walk(stretch, [&](Index i, Vec s, Vec once) { moments.add(s, once * load(values + i)); });
  moments.write(sums);
}

inline void weighted_moments(const Stretch& stretch, const WeightedValues& data, double* sums) {
  MomentSums<7> of_basis;
  MomentSums<4> of_values;
  walk(stretch, [&](Index i, Vec s, Vec once) {
    const Vec weight = once * load(data.w + i) * Vec(data.w_factor);
    of_basis.add(s, weight * weight);
    of_values.add(s, weight * weight * (load(data.y + i) * Vec(data.y_factor)));
  });
  of_basis.write(sums);
  of_values.write(sums + 7);
}

inline double cubic_residual(const Stretch& stretch, const WeightedValues& data,
                             const double* cubic) {
  Vec total = zero();
  walk(stretch, [&](Index i, Vec s, Vec once) {
    Vec basis[4];
    local_basis(s, 4, Vec(1.0), basis);
    Vec error = load(data.y + i) * Vec(data.y_factor);
    for (int a = 0; a < 4; ++a) error = mul_sub(basis[a], Vec(cubic[a]), error);
    error *= once * load(data.w + i) * Vec(data.w_factor);
    total = mul_add(error, error, total);
  });
  return sum(total);
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
