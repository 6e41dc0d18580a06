#pragma once

#include "abi/common/codes.h"
#include "nag_basic_types.h"

namespace knotwork::abi::fortran {

/// Replaces `ifail` by the fault's code. Entry value -1 also prints; 0 prints and ends the program.
/// Any other is silent, since programs enter with whatever the last failure left there.
void report(RoutineCodes routine, const Fault& fault, Integer* ifail);

/// While this lives, a fault of one routine on this thread is kept here, and not reported. The
/// entry points for 4-byte reals catch those of the routines that they call, and report them later.
class FaultCatcher {
 public:
  explicit FaultCatcher(RoutineCodes of);
  FaultCatcher(const FaultCatcher&) = delete;
  FaultCatcher& operator=(const FaultCatcher&) = delete;
  ~FaultCatcher();

  const RoutineCodes routine;
  Status caught;

 private:
  FaultCatcher* outer_;
};

inline void conclude(RoutineCodes routine, const Status& fault, Integer* ifail) {
  if (fault) return report(routine, *fault, ifail);
  *ifail = 0;
}

}  // namespace knotwork::abi::fortran
