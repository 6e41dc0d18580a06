#pragma once

#include "abi/common/codes.h"
#include "nag_basic_types.h"

namespace knotwork::abi::fortran {

/// Replaces `ifail` by the fault's code. Entry value -1 also prints; 0 prints and ends the program.
/// Any other is silent, since programs enter with whatever the last failure left there.
void report(RoutineCodes routine, const Fault& fault, Integer* ifail);

inline void conclude(RoutineCodes routine, const Status& fault, Integer* ifail) {
  if (fault) return report(routine, *fault, ifail);
  *ifail = 0;
}

}  // namespace knotwork::abi::fortran
