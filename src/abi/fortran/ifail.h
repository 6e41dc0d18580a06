// The IFAIL convention. Every routine has a file to itself, so that a static link takes only what
// the program lacks.
#pragma once

#include "abi/common/boundary.h"
#include "abi/common/lengths.h"
#include "abi/fortran/code_tables.h"
#include "abi/fortran/prototypes.h"
#include "abi/fortran/report.h"

namespace knotwork::abi::fortran {

inline void succeed(Integer* ifail) { *ifail = 0; }

template <class Body>
void run(RoutineCodes routine, Integer* ifail, const Body& body) {
  if (const Status fault = guarded(body)) {
    report(routine, *fault, ifail);
  } else {
    *ifail = 0;
  }
}

template <class Body>
void run(RoutineCodes routine, FitWatch& fit, Integer* ifail, const Body& body) {
  const Status fault = guarded(body);
  conclude(routine, fault, fit.summary(fault), ifail);
}

/// A routine that has no IFAIL prints and returns.
template <class Body>
void run_without_ifail(RoutineCodes routine, const Body& body) {
  Integer ifail = -1;
  run(routine, &ifail, body);
}

}  // namespace knotwork::abi::fortran
