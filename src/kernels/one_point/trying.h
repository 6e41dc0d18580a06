#pragma once

#include "base/system/compiler.h"
#include "base/system/float_mode.h"
#include "kernels/kernels.h"

namespace knotwork::kernels {

/// The quiet kernels of the active set. Null if it has none, or they would not pay.
const OnePointKernels* choose_quiet();

/// Makes a call of the one-point kernels, in whatever floating-point mode the program has set.
template <class Call>
KNOTWORK_ALWAYS_INLINE inline bool try_one_point(Call call) {
  static const OnePointKernels* const quiet = choose_quiet();
  if (quiet != nullptr && call(*quiet)) return true;
  const DefaultFloatScope scope;
  return call(active().one_point);
}

}  // namespace knotwork::kernels
