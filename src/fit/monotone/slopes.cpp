#include "fit/monotone/slopes.h"

#include <cmath>

#include "base/parallel.h"
#include "function/staging.h"
#include "kernels/kernels.h"

namespace knotwork {
namespace {

struct Chord {
  double width;
  double slope;
};

bool same_sign(double a, double b) { return (a > 0 && b > 0) || (a < 0 && b < 0); }

double end_slope(Chord outer, Chord inner) {
  const double share = outer.width / (outer.width + inner.width);
  const double slope = outer.slope + (share * outer.slope - share * inner.slope);
  if (!same_sign(slope, outer.slope)) return 0;
  return std::abs(slope) > 3 * std::abs(outer.slope) ? 3 * outer.slope : slope;
}

bool store_slopes(std::span<const double> x, std::span<const double> f, std::span<double> d) {
  const Index count = std::ssize(x);
  const auto chord = [&](Index i) {
    return Chord{x[i + 1] - x[i], (f[i + 1] - f[i]) / (x[i + 1] - x[i])};
  };
  d.front() = count == 2 ? chord(0).slope : end_slope(chord(0), chord(1));
  d.back() = count == 2 ? d.front() : end_slope(chord(count - 2), chord(count - 3));
  return std::isfinite(d.front()) && std::isfinite(d.back()) &&
         parallel_all(count - 2, threads_for(count * cost::interpolate_value), [&](Range part) {
           return kernels::active().monotone_slopes(&x[part.first], &f[part.first], part.size() + 2,
                                                    &d[part.first]);
         });
}

}  // namespace

bool monotone_slopes(std::span<const double> x, std::span<const double> f, std::span<double> d) {
  assert(x.size() >= 2 && f.size() == x.size() && d.size() == x.size());
  if (std::ssize(x) > curve_batch && d.data() != f.data() &&
      is_moderate(x, {x.front(), x.back()}) && are_moderate(f)) {
    return store_slopes(x, f, d);
  }
  const SmallBuffer<double, curve_batch> staged(std::ssize(x));
  if (!store_slopes(x, f, staged.span())) return false;
  std::ranges::copy(staged.span(), d.begin());
  return true;
}

}  // namespace knotwork
