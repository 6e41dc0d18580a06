#include "companions/methods/kronrod.h"

#include <algorithm>
#include <array>
#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <cmath>

namespace knotwork::companions {
namespace {

/// The half of a rule that lies in [0, 1], from the middle outward.
struct HalfRule {
  std::span<const double> nodes;
  std::span<const double> weights;
  std::span<const double>
      gauss_weights;  ///< Those of every second node, ending with the last but one.
};

template <unsigned Points>
HalfRule half_rule() {
  using Kronrod = boost::math::quadrature::gauss_kronrod<double, Points>;
  return {Kronrod::abscissa(), Kronrod::weights(),
          boost::math::quadrature::gauss<double, Points / 2>::weights()};
}

}  // namespace

// With K and G the two sums and D the integral of |f - mean|, the error is D min(1, (200 |K - G| /
// D)^1.5), after R. Piessens, E. de Doncker, C. Uberhuber and D. Kahaner, QUADPACK (Springer,
// 1983), section 2.2.
Estimate estimate(KronrodRule rule, Integrand f, double a, double b, const Arithmetic& arithmetic) {
  const auto [nodes, weights, gauss_weights] = rule == KronrodRule::of_15   ? half_rule<15>()
                                               : rule == KronrodRule::of_21 ? half_rule<21>()
                                                                            : half_rule<61>();
  const Index side = std::ssize(nodes) - 1;
  const double half = b / 2 - a / 2;
  std::array<double, 61> x;
  std::array<double, 61> all_values;
  for (Index i = -side; i <= side; ++i)
    x[side + i] = (a / 2 + b / 2) + half * (i < 0 ? -nodes[-i] : nodes[i]);
  f(std::span(x).first(2 * side + 1), std::span(all_values).first(2 * side + 1));

  const double* const values = &all_values[side];
  const auto sum_of = [&](auto term, std::span<const double> weight) {
    double sum = 0;
    for (Index i = side; i > 0; --i) sum += weight[i] * (term(values[-i]) + term(values[i]));
    return sum + weight[0] * term(values[0]);
  };
  const double kronrod = sum_of([](double value) { return value; }, weights);
  double gauss = 0;
  for (Index i = side - 1; i >= 0; i -= 2)
    gauss += gauss_weights[i / 2] * (i > 0 ? values[-i] + values[i] : values[0]);
  const double magnitude =
      std::abs(half) * sum_of([](double value) { return std::abs(value); }, weights);
  const double deviation =
      std::abs(half) * sum_of([&](double value) { return std::abs(value - kronrod / 2); }, weights);

  const double ratio = deviation > 0 ? 200 * std::abs(half * (kronrod - gauss)) / deviation : 0;
  const double error = deviation * std::min(1.0, ratio * std::sqrt(ratio));
  const double floor = 50 * arithmetic.unit * magnitude;
  const auto is_finite = [](double value) { return std::isfinite(value); };
  return {
      .integral = half * kronrod,
      .error = std::max(error, floor),
      .magnitude = magnitude,
      .is_resolved = ratio < 1 || error <= floor,
      .is_at_rounding = error <= floor,
      .has_pole_at_middle = !is_finite(values[0]) &&
                            std::count_if(values - side, values + side + 1, is_finite) == 2 * side};
}

}  // namespace knotwork::companions
