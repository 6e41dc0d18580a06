// A zero or a minimum of a function of one variable, within an interval.
#pragma once

#include "base/function_ref.h"
#include "base/interval.h"
#include "base/precision.h"

namespace knotwork::companions {

using RealFunction = FunctionRef<double(double)>;

struct Zero {
  enum class Outcome { found, same_signs, too_fine, pole, not_a_number };

  Outcome outcome;
  double x;
  double at_a;
  double at_b;
};

/// A point within `distance` of a change of sign between a and b, or one at which |f| <=
/// `smallness`. It is Boost's form of the method of G. Alefeld, F. Potra and Y. Shi (ACM TOMS 21,
/// 1995).
Zero find_zero(RealFunction f, double a, double b, double distance, double smallness,
               Precision precision);

struct Minimum {
  enum class Outcome { found, value_limit, not_a_number };

  Outcome outcome;
  double x;
  double f;
  Interval bracket;
  Index values;  ///< How many were taken.
};

/// A local minimum, to within 2 T(x), where T(x) = relative |x| + absolute. No two values are taken
/// within T of each other. It is the method of R. P. Brent (Algorithms for Minimization without
/// Derivatives, 1973). Boost has that too, but takes no such tolerance and returns no bracket.
Minimum find_minimum(RealFunction f, Interval range, double relative, double absolute,
                     Index most_values, Precision precision);

}  // namespace knotwork::companions
