#pragma once

#include "companions/abi/caller.h"

namespace knotwork::abi::companions {

/// An array of two dimensions, with the name and value of its leading one.
template <class Number>
struct Columns {
  const char* name;
  Number* values;
  Count leading;

  [[nodiscard]] Number* column(Index j) const { return values + j * leading.value; }
};

/// `bb` has null values if the residuals are not wanted.
Status solve_accurately(Index n, Index m, Columns<const CallerReal> a, Columns<const CallerReal> b,
                        Columns<CallerReal> c, Columns<CallerReal> aa, Columns<CallerReal> bb);

Status invert(Index n, Columns<const CallerReal> a, Columns<CallerReal> x);

}  // namespace knotwork::abi::companions
