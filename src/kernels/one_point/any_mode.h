#pragma once

#include "base/system/compiler.h"
#include "base/system/float_mode.h"
#include "kernels/kernels.h"

namespace knotwork::kernels {

/// Whether the active set has quiet kernels, and this processor gains by them.
bool prefers_quiet_kernels();

/// Makes a call of the scalar kernels, whatever floating-point mode the program has set.
template <class Stored, class Call>
KNOTWORK_ALWAYS_INLINE inline bool in_any_float_mode(Call call) {
  static const ScalarKernels<Stored>* const quiet =
      prefers_quiet_kernels() ? &active().one_point<Stored>().quiet : nullptr;
  if (quiet != nullptr && call(*quiet)) return true;
  const DefaultFloatScope scope;
  return call(active().one_point<Stored>().scalar);
}

}  // namespace knotwork::kernels
