#include "companions/methods/bracketing.h"

#include <algorithm>
#include <array>
#include <boost/math/tools/toms748_solve.hpp>
#include <cassert>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <numeric>
#include <optional>

#include "companions/methods/arithmetic.h"
#include "companions/methods/boost_policy.h"

namespace knotwork::companions {
namespace {

struct Sample {
  double x;
  double f;
};

/// The step from the first of three samples to the vertex of their parabola. It is not finite if
/// they do not fix one.
double step_to_vertex(const std::array<Sample, 3>& best) {
  const auto [p, q, r] = best;
  const double from_q = (p.x - q.x) * (p.f - r.f);
  const double from_r = (p.x - r.x) * (p.f - q.f);
  return ((p.x - r.x) * from_r - (p.x - q.x) * from_q) / (2 * (from_q - from_r));
}

}  // namespace

Zero find_zero(RealFunction f, double a, double b, double distance, double smallness,
               Precision precision) {
  assert(a != b && distance > 0);
  using Outcome = Zero::Outcome;
  const double at_a = f(a);
  const double at_b = std::isnan(at_a) ? at_a : f(b);
  if (std::isnan(at_b)) return {Outcome::not_a_number, std::isnan(at_a) ? a : b, at_a, at_b};
  if (std::min(std::abs(at_a), std::abs(at_b)) <= smallness)
    return {Outcome::found, std::abs(at_a) <= std::abs(at_b) ? a : b, at_a, at_b};
  if ((at_a > 0) == (at_b > 0)) return {Outcome::same_signs, a, at_a, at_b};

  // The latest sample of each sign: these are the ends of the bracket. A zero stops Boost's search.
  std::array<Sample, 2> ends = {Sample{a, at_a}, Sample{b, at_b}};
  std::optional<Sample> stop;
  const auto tamed = [](double value) { return std::clamp(value, -1e150, 1e150); };
  const auto value_at = [&](double wanted) {
    const double x = as_stored(wanted, precision);
    const double value = f(x);
    if (!(std::abs(value) > smallness)) {
      stop = {x, value};
      return 0.0;
    }
    ends[(value > 0) == (at_a > 0) ? 0 : 1] = {x, value};
    return tamed(value);
  };
  const Arithmetic arithmetic(precision);
  const auto is_narrow = [&](double lower, double upper) {
    return upper - lower <=
           std::max({distance, 8 * arithmetic.unit * std::abs(lower), 8 * arithmetic.tiny});
  };
  std::uintmax_t most_values = 10'000;  // the bracket at least halves with every four
  const Sample low = ends[a < b ? 0 : 1];
  const Sample high = ends[a < b ? 1 : 0];
  boost::math::tools::toms748_solve(value_at, low.x, high.x, tamed(low.f), tamed(high.f), is_narrow,
                                    most_values, BoostPolicy());

  const auto best = [&] { return std::abs(ends[0].f) <= std::abs(ends[1].f) ? ends[0] : ends[1]; };
  // A function that decays towards a and b can be larger beside its zero than there. Only at a pole
  // does it go on growing as the bracket narrows.
  const double size = std::abs(best().f);
  const auto may_be_pole = [&] {
    return !stop && size > std::max(std::abs(at_a), std::abs(at_b)) && std::abs(best().f) >= size;
  };
  for (int halving = 0; halving < 12 && may_be_pole(); ++halving)
    value_at(std::midpoint(ends[0].x, ends[1].x));

  if (stop)
    return {std::isnan(stop->f) ? Outcome::not_a_number : Outcome::found, stop->x, at_a, at_b};
  if (may_be_pole()) return {Outcome::pole, best().x, at_a, at_b};
  return {std::abs(ends[0].x - ends[1].x) <= distance ? Outcome::found : Outcome::too_fine,
          best().x, at_a, at_b};
}

Minimum find_minimum(RealFunction f, Interval range, double relative, double absolute,
                     Index most_values, Precision precision) {
  assert(range.lower < range.upper && relative > 0 && absolute > 0);
  using Outcome = Minimum::Outcome;
  constexpr double golden = 2 - std::numbers::phi;
  Index values = 0;
  const auto sample = [&](double wanted) {
    ++values;
    const double x = as_stored(wanted, precision);
    return Sample{x, f(x)};
  };
  Sample latest = sample((1 - golden) * range.lower + golden * range.upper);
  std::array<Sample, 3> best = {latest, latest, latest};  // in order of their values
  double step = 0;
  double step_before = 0;
  while (!std::isnan(latest.f)) {
    const double x = best[0].x;
    const double accuracy =
        std::max(relative, 2 * Arithmetic(precision).unit) * std::abs(x) + absolute;
    const double far_side = x - range.lower > range.upper - x ? range.lower - x : range.upper - x;
    if (std::abs(far_side) <= 2 * accuracy) return {Outcome::found, x, best[0].f, range, values};
    if (values >= most_values) return {Outcome::value_limit, x, best[0].f, range, values};

    // A parabola is trusted only while its steps keep shrinking. Otherwise the golden section is
    // taken.
    const double to_vertex = step_to_vertex(best);
    if (std::abs(step_before) > accuracy && std::abs(to_vertex) < std::abs(step_before) / 2 &&
        range.contains(x + to_vertex)) {
      step_before = step;
      const bool is_near_end =
          std::min(x + to_vertex - range.lower, range.upper - x - to_vertex) < 2 * accuracy;
      step = is_near_end ? std::copysign(accuracy, far_side) : to_vertex;
    } else {
      step_before = far_side;
      step = golden * far_side;
    }
    latest = sample(x + std::copysign(std::max(std::abs(step), accuracy), step));

    if (latest.f <= best[0].f) {
      (latest.x > x ? range.lower : range.upper) = x;
      best = {latest, best[0], best[1]};
    } else if (!std::isnan(latest.f)) {
      (latest.x > x ? range.upper : range.lower) = latest.x;
      if (latest.f <= best[1].f || best[1].x == x) {
        best = {best[0], latest, best[1]};
      } else if (latest.f <= best[2].f || best[2].x == x || best[2].x == best[1].x) {
        best[2] = latest;
      }
    }
  }
  return {Outcome::not_a_number, latest.x, latest.f, range, values};
}

}  // namespace knotwork::companions
