// Dierckx's iteration for F(p) = S gives up after 20 trials, or when rounding errors make F seem
// to rise with p. It still has a bracket on the root, so bisection in log p can go on. That fails
// only where F jumps across S: at a change of rank, or when S is lost in rounding error.
#pragma once

#include "fit/policy.h"
#include "fit/smoothing.h"

namespace knotwork {

/// A ParameterSearch::Recovery. If it fails too, it repeats the trial that came closest to S.
class Bisection {
 public:
  explicit Bisection(const Policy& policy) : policy_(policy) {}
  bool operator()(ParameterSearch& search) const;

 private:
  const Policy& policy_;
};

}  // namespace knotwork
