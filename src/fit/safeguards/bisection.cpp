#include "fit/safeguards/bisection.h"

namespace knotwork {

bool Bisection::operator()(ParameterSearch& search) const {
  constexpr Index most_bisections = 60;
  // A continuous F changes by far less than the tolerance when p changes by this factor.
  constexpr double narrowest_bracket = 1 + 1e-5;

  if (!policy_.runs_safeguards) return false;
  Intervention done = {0, std::abs(search.last().excess) / search.target().tolerance()};
  const auto meets_target = [&](double p) {
    ++done.count;
    return search.meets_target(p);
  };
  const auto can_go_on = [&] { return !std::isnan(search.last().excess); };
  bool is_met = false;
  while (!is_met && done.count < most_bisections && can_go_on()) {
    const auto [low, high] = search.narrow();
    if (high < narrowest_bracket * low) break;
    double p = std::sqrt(low) * std::sqrt(high);
    if (low == 0) p = high / ParameterSearch::stride;
    if (std::isinf(high)) p = low * ParameterSearch::stride;
    is_met = meets_target(p);
  }
  if (!is_met && can_go_on() && search.closest_p() != search.last().p)
    meets_target(search.closest_p());
  if (done.count > 0) policy_.report.add(Safeguard::bisection, done);
  return is_met;
}

}  // namespace knotwork
