// The fits whose knots are given, or follow from the data. Both need the counts to have been
// checked.
#pragma once

#include "abi/routines/curve/arguments.h"

namespace knotwork::abi {

Status interpolate(const CurvePointArguments& points, double* lamda, double* c);

/// `lamda` is the array that `spline` reads.
Status fit_on_given_knots(const CurvePointArguments& points, const CurveArguments& spline,
                          double* lamda, double* c, double* ss);

}  // namespace knotwork::abi
