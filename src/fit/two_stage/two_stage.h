// A smooth spline from scattered data in time linear in their number, by the method of
// O. Davydov and F. Zeilfelder, Adv. Comp. Math. 21 (2004) 223-271. doc/methods.md says which
// constants were fitted to NAG's plots, and which are our own.
//
// Stage one finds, for each chosen triangle T, a polynomial p_T that minimises the sum of
// (f_r - p_T(x_r, y_r))^2 over the points near T. Stage two extends the p_T to one smooth surface.
#pragma once

#include "fit/two_stage/local_stage.h"

namespace knotwork {

/// Returns the nodes of a HermiteSurface on `grid`, whose box holds all the points. With `averaged`
/// it is the mean of the fits on all eight patterns. Large data can overflow.
Buffer<double> run_two_stages(const CellGrid& grid, const Coordinates& points,
                              std::span<const double> f, const LocalRules& rules, bool averaged,
                              RadialFit::Review review);

}  // namespace knotwork
