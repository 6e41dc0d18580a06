#pragma once

#include "base/precision.h"

namespace knotwork::companions {

/// The arithmetic in which a caller's function is evaluated, and in which it takes its argument.
struct Arithmetic {
  explicit Arithmetic(Precision precision)
      : unit(precision == Precision::single ? 0x1p-24 : 0x1p-53),
        tiny(precision == Precision::single ? 0x1p-126 : 0x1p-1022) {}

  double unit;  ///< The unit roundoff.
  double tiny;  ///< The least normal number.
};

}  // namespace knotwork::companions
