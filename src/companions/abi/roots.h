#pragma once

#include "base/function_ref.h"
#include "companions/abi/caller.h"

namespace knotwork::abi::companions {

Status find_roots(const CallerReal* a, Index n, CallerReal* z);

// Call these two unguarded. They guard their own work, and leave the function in the caller's mode.

Status find_zero(const CallerReal* a, const CallerReal* b, const CallerReal* eps,
                 const CallerReal* eta, FunctionRef<CallerReal(const CallerReal*)> f,
                 CallerReal* x);

struct MinimumCall {
  void (*funct)(const CallerReal* xc, CallerReal* fc);
  CallerReal* e1;
  CallerReal* e2;
  CallerReal* a;
  CallerReal* b;
  Integer* maxcal;
  CallerReal* x;
  CallerReal* f;

  [[nodiscard]] Status run() const;
};

}  // namespace knotwork::abi::companions
