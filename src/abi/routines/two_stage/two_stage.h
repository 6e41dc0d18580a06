// The two-stage fit and its evaluators.
#pragma once

#include "abi/routines/shared/arguments.h"
#include "fit/policy.h"

namespace knotwork::abi {

struct TwoStageCall {
  PointArguments points;
  const double* f;
  Index lsminp;
  Index lsmaxp;
  PerAxis<Index> cells;
  Index lcoefs;
  double* coefs;
  Integer* iopts;
  double* opts;

  [[nodiscard]] Status run(const Policy& policy) const;
};

/// The three arrays that hold a fit.
struct TwoStageArrays {
  const double* coefs;
  const Integer* iopts;
  const double* opts;
};

Status evaluate_two_stage_at_points(const TwoStageArrays& fit, Index nevalv,
                                    PerAxis<const double*> coordinates, double* fevalv);

Status evaluate_two_stage_on_mesh(const TwoStageArrays& fit, PerAxis<Index> counts,
                                  PerAxis<const double*> lines, double* fevalm);

}  // namespace knotwork::abi
