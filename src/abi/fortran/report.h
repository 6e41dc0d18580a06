#pragma once

#include "abi/common/codes.h"
#include "abi/log/fit_watch.h"
#include "nag_basic_types.h"

namespace knotwork::abi::fortran {

/// Replaces `ifail` by the fault's code. Entry value -1 also prints; 0 prints and ends the program.
/// Any other is silent, since programs enter with whatever the last failure left there.
/// Whatever the entry value, the fault goes to the log.
void report(RoutineCodes routine, const Fault& fault, Integer* ifail);

/// The same for any outcome of a call that may be a fit.
void conclude(RoutineCodes routine, const Status& fault, const std::optional<FitSummary>& fit,
              Integer* ifail);

/// While this lives, the outcome of one routine on this thread is kept here, and not reported. The
/// entry points for 4-byte reals catch those of the routines that they call, and report them later.
class OutcomeCatcher {
 public:
  explicit OutcomeCatcher(RoutineCodes of);
  OutcomeCatcher(const OutcomeCatcher&) = delete;
  OutcomeCatcher& operator=(const OutcomeCatcher&) = delete;
  ~OutcomeCatcher();

  const RoutineCodes routine;
  Status caught;
  std::optional<FitSummary> fit;

 private:
  OutcomeCatcher* outer_;
};

inline void conclude(RoutineCodes routine, const Status& fault, Integer* ifail) {
  if (fault) return report(routine, *fault, ifail);
  *ifail = 0;
}

}  // namespace knotwork::abi::fortran
