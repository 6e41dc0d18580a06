#include "companions/methods/patterson.h"

#include <array>
#include <cassert>
#include <cmath>

namespace knotwork::companions {
namespace {

#include "companions/methods/patterson_rules.inc"

}  // namespace

Integral integrate_by_patterson(Integrand f, double a, double b, double relative, Index most_values,
                                Precision precision) {
  assert(relative > 0 && most_values >= 1);
  const double middle = a / 2 + b / 2;
  const double half = b / 2 - a / 2;
  std::array<double, 128> pairs;  // the sum of the two values at each node
  Integral best = {Integral::Outcome::piece_limit, 0, 1e38, middle};
  Index used = 0;
  int slow_steps = 0;
  for (Index nodes = 1; nodes <= 128 && 2 * nodes - 1 <= most_values; nodes *= 2) {
    std::array<double, 128> x;
    std::array<double, 128> values = {};
    const Index known = nodes / 2;
    for (Index i = 0; i < nodes; ++i)
      x[i] = middle + (i % 2 == 0 ? -half : half) * patterson_nodes[known + i / 2];
    f(std::span(x).first(nodes), std::span(values).first(nodes));
    used += nodes;
    for (Index i = known; i < nodes; ++i)
      pairs[i] = values[2 * (i - known)] + values[2 * (i - known) + 1];
    double sum = 0;
    for (Index i = 0; i < nodes; ++i) sum += half * patterson_weights[nodes - 1 + i] * pairs[i];
    if (!std::isfinite(sum)) break;

    const double change = nodes == 1 ? best.error : std::abs(sum - best.value);
    const bool is_quick =
        change <= 0.05 * best.error || change <= 20 * Arithmetic(precision).unit * std::abs(sum);
    // At a singular end the changes shrink steadily but slowly, and larger rules would be wasted.
    slow_steps = !is_quick && change < 0.8 * best.error ? slow_steps + 1 : 0;
    best.value = sum;
    best.error = change;
    // The smallest rules can agree by chance, and any of them can miss a peak and find only zeros.
    if (used >= (sum == 0 ? 255 : 15) && is_quick && change <= relative * std::abs(sum)) {
      best.outcome = Integral::Outcome::met;
      return best;
    }
    if (slow_steps >= 3 && most_values - used > 255) break;
  }

  constexpr Index points = 21;
  const Index most_pieces = ((most_values - used) / points + 1) / 2;
  if (most_pieces < 1) return best;
  return integrate(f, {a, b, 0, relative, KronrodRule::of_21, true, most_pieces, precision},
                   [](std::span<const Piece> /*pieces*/) {});
}

}  // namespace knotwork::companions
