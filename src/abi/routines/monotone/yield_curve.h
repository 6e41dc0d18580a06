#pragma once

#include "abi/common/checks.h"

namespace knotwork::abi {

Status set_up_yield_curve(Index n, double lam, bool negfor, bool yfor, const double* x,
                          const double* y, double* comm);
Status evaluate_yield_curve(Index m, const double* x, double* val, double* fwd, const double* comm);

}  // namespace knotwork::abi
