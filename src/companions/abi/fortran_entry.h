// What every Fortran entry point of the companions includes.
#pragma once

#include "abi/fortran/code_tables.h"
#include "abi/fortran/report.h"
#include "companions/abi/caller.h"

#ifdef KNOTWORK_SINGLE
#include "abi/single/generated/prototypes.h"
#else
#include "abi/fortran/prototypes.h"
#endif

namespace knotwork::abi::companions {

using fortran::conclude;

/// `function(x, value)` always stores a value.
inline CallerReal special_value(RoutineCodes routine, Status (*function)(double, double&),
                                const CallerReal* x, Integer* ifail) {
  volatile CallerReal result = 0;
  const Status fault = guarded([&] {
    double value = 0;
    Status outcome = function(*x, value);
    result = for_caller(value);
    return outcome;
  });
  conclude(routine, fault, ifail);
  return result;
}

/// For a function that cannot fail.
inline CallerReal special_value(double (*function)(double), const CallerReal* x, Integer* ifail) {
  *ifail = 0;
  const DefaultFloatScope scope;
  const volatile auto result = static_cast<CallerReal>(function(*x));
  return result;
}

}  // namespace knotwork::abi::companions
