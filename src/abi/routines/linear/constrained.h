// The least sum of absolute residuals under constraints, with a monitor.
#pragma once

#include "abi/common/checks.h"

namespace knotwork::abi {

/// The arrays are not converted, because the monitor must be given reals of the caller's own type.
struct ConstrainedSystemCall {
  using Monitor = void (*)(const Integer* n, const CallerReal* x, const Integer* niter,
                           const Integer* k, const CallerReal* el1n);

  Index m;
  Integer n;
  Index mpl;
  const CallerReal* e;
  Index lde;
  const CallerReal* f;
  CallerReal* x;
  Index mxs;
  Monitor monit;
  Index iprint;
  Integer* k;
  CallerReal* el1n;
  Integer* indx;
  Index iw;

  /// Call it unguarded. It guards its own work, and so the monitor runs in the caller's
  /// floating-point mode, and may throw or end its thread.
  [[nodiscard]] Status run() const;
};

}  // namespace knotwork::abi
