// A Gauss rule of n points, and its extension by Kronrod to 2n + 1, on one piece of a range.
#pragma once

#include <span>

#include "base/function_ref.h"
#include "companions/methods/arithmetic.h"

namespace knotwork::companions {

/// Stores the integrand's value at each of some points.
using Integrand = FunctionRef<void(std::span<const double> x, std::span<double> f)>;

/// By their numbers of points.
enum class KronrodRule { of_15 = 15, of_21 = 21, of_61 = 61 };

struct Estimate {
  double integral;
  double error;      ///< It is never below what rounding alone could cause.
  double magnitude;  ///< The integral of |f|.
  bool is_resolved;  ///< False if the two rules differ so much that the error is only a guess.
  bool is_at_rounding;

  /// Whether the value at the middle is the only one that is not finite.
  bool has_pole_at_middle;
};

/// The integral from a to b, which may be in either order. It is not finite if any value is not.
Estimate estimate(KronrodRule rule, Integrand f, double a, double b, const Arithmetic& arithmetic);

}  // namespace knotwork::companions
