#pragma once

#include "companions/abi/caller.h"

namespace knotwork::abi::companions {

/// A call of d02bbf.
struct InitialValueCall {
  CallerReal* x;
  const CallerReal* xend;
  Index n;
  CallerReal* y;
  const CallerReal* tol;
  Index irelab;
  void (*fcn)(const CallerReal* x, const CallerReal* y, CallerReal* f);
  void (*output)(CallerReal* xsol, const CallerReal* y);

  /// Call it unguarded. It guards its own work, and leaves the callbacks in the caller's mode.
  [[nodiscard]] Status run() const;
};

}  // namespace knotwork::abi::companions
