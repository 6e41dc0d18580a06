#pragma once

#include <algorithm>

#include "fit/policy.h"
#include "function/spline/knots.h"

namespace knotwork {

/// Returns `fit(policy)`, and carries out Policy::confirms_report. `agree` compares two results.
template <class Fit, class Agree>
auto with_confirmed_report(const Policy& policy, Fit fit, Agree agree) {
  assert(policy.report.is_empty());
  auto result = fit(policy);
  if (policy.confirms_report && !policy.report.is_empty() &&
      agree(result, fit(Policy{policy.precision, false, policy.report}))) {
    policy.report = {};
  }
  return result;
}

inline bool have_same_knots(const Knots& a, const Knots& b) {
  return std::ranges::equal(a.view().t, b.view().t);
}

}  // namespace knotwork
