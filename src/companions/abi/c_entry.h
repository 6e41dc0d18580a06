// What the C functions among the companions include.
#pragma once

#include "abi/c/fail.h"
#include "companions/abi/caller.h"

namespace knotwork::abi::companions {

inline double special_value(RoutineCodes codes, Status (*function)(double, double&), double x,
                            NagError* fail) {
  double value = 0;
  c::run(codes, fail, [&] { return function(x, value); });
  return value;
}

inline double special_value(double (*function)(double), double x) {
  const DefaultFloatScope scope;
  return function(x);
}

}  // namespace knotwork::abi::companions
