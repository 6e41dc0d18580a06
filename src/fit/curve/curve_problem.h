// Weighted least squares by a cubic spline s = sum of c_j B_j: minimise
//     F = sum over the points of (w_r (y_r - s(x_r)))^2,
// or F + |J c|^2 / p^2 with a penalty J of fit/axis/penalty.h.
#pragma once

#include <vector>

#include "fit/axis/penalty.h"
#include "fit/axis/stretch.h"
#include "fit/curve/curve_data.h"
#include "function/spline/curve.h"

namespace knotwork {

/// A spline's coefficients, its F and the part of F in each interval, in the scaled units of
/// CurveData.
struct CurveFit {
  std::vector<double> coefficients;
  double residual = 0;
  std::vector<double> interval_residuals;
};

/// Solves the problem on one set of knots after another. A condensed stretch lasts until a knot
/// cuts it, so most rounds of a knot search need not visit the points.
class CurveProblem {
 public:
  CurveProblem(const CurveData& data, Knots knots);

  [[nodiscard]] KnotsView knots() const { return knots_.view(); }
  void set_knots(Knots knots);

  [[nodiscard]] CurveFit least_squares() const { return measured(system_.solution()); }

  /// Minimises F + |J c|^2 / p^2.
  [[nodiscard]] CurveFit smoothed(Penalty penalty, double p) const;

  /// The p at which the penalty and the data weigh about the same.
  [[nodiscard]] double balanced_p() const;

  /// The squared weighted residual of one point.
  [[nodiscard]] double point_residual(const CurveFit& fit, Index point, Index interval) const;

  /// The spline of a fit, in the units of the data.
  [[nodiscard]] Curve curve(CurveFit fit) const;

 private:
  struct Condensed {
    Range points;
    LocalTriangle triangle;
    LocalTriangle::Four rhs;
    double rest;  ///< The residual of the best cubic, which no spline can undercut.
  };
  struct Equation {
    NarrowRow row;
    double rhs;

    [[nodiscard]] double squared_error(const std::vector<double>& coefficients) const;
  };

  void condense(Range all, std::vector<Condensed>& stretches) const;
  void make_equations();
  [[nodiscard]] Equation equation_of(Index point, Index interval) const;
  [[nodiscard]] CurveFit measured(std::vector<double> coefficients) const;

  CurveData data_;
  double y_factor_;
  double w_factor_;
  Knots knots_;
  std::vector<Condensed> stretches_;  ///< In order. Each point between them has its own equation.
  std::vector<Equation> equations_;
  std::vector<double> rests_;  ///< The sum of `rest` over the stretches of each interval.
  NarrowSystem system_;
};

/// The least-squares spline is unique if each B-spline can be given an abscissa of its own inside
/// its support (Schoenberg and Whitney). Returns the first B-spline that cannot, if any.
std::optional<Index> starved_b_spline(KnotsView knots, std::span<const double> x);

}  // namespace knotwork
