// The integral of a table, after P. E. Gill and G. F. Miller (Comput. J. 15, 1972).
//
// Each interval is integrated with the cubic through the four nearest points. That cubic's error is
// w(x) f[x0, x1, x2, x3, x], where w is the product of the four x - xi. With a fourth divided
// difference of the table in the place of the last factor, its integral both corrects the sum and
// estimates its error.
#pragma once

#include <span>

namespace knotwork::companions {

struct TableIntegral {
  double value;  ///< With the correction.
  double correction;
};

/// For four or more points, whose x is strictly monotonic.
TableIntegral integrate_table(std::span<const double> x, std::span<const double> y);

}  // namespace knotwork::companions
