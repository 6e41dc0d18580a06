// What the interfaces of the smoothing routines share.
#pragma once

#include "abi/routines/bicubic/arguments.h"
#include "fit/smoothing.h"

namespace knotwork::abi {

/// The arguments that steer a bicubic knot search, and the spline that it continues and returns.
struct SmoothingArguments {
  bool warm = false;
  double s;
  PerAxis<Index> most_knots;  ///< nxest and nyest.

  PerAxis<Integer*> counts = {};
  SplineOutput spline = {};
  double* fp;

  [[nodiscard]] Status check_knot_limits() const {
    return check_counts(Cause::knot_count,
                        {Count{"nxest", most_knots[x_axis]}, Count{"nyest", most_knots[y_axis]}},
                        2 * end_knots, end_knots);
  }

  /// The interior knots to continue from, given the saved residual of the polynomial. None, for a
  /// cold start, unless the state makes sense.
  [[nodiscard]] Coordinates starting_knots(const double* polynomial_residual,
                                           const PerAxis<Interval>& domain) const;

  void store_knots(const PerAxis<Knots>& knots) const;

  /// Stores the spline and its residual, and returns the warning that goes with the outcome.
  [[nodiscard]] Status deliver(SmoothingOutcome outcome, const PerAxis<Knots>& knots,
                               std::span<const double> coefficients, double residual) const;
};

/// What to say of a search for a surface that ended so, with this many coefficients.
Status warning_of(SmoothingOutcome outcome, double s, PerAxis<Index> most_knots, Index coefficients,
                  double residual);

/// Whether knots increase strictly, and lie strictly inside the domain.
bool are_simple_interior_knots(std::span<const double> knots, Interval domain);

/// The reals that FITPACK's surfit needs for every fit: PDA's LWRK1.
Length surfit_workspace(Index points, PerAxis<int> degrees, PerAxis<Index> most_knots);

/// Knotwork needs none of the caller's workspace, but programs expect to be told when the original
/// would have run short: when a rank-deficient system does not fit in the reals to spare.
class DeficiencyAllowance {
 public:
  explicit DeficiencyAllowance(Index spare) : spare_(spare) {}

  bool permits(Index size, Index bandwidth) {
    const Index needed = (Length(size) * bandwidth + size + bandwidth).value();
    if (needed > spare_ && wanted_ == 0) wanted_ = needed;
    return needed <= spare_;
  }

  /// What the first system that was refused needed.
  [[nodiscard]] Index wanted() const { return wanted_; }

 private:
  Index spare_;
  Index wanted_ = 0;
};

}  // namespace knotwork::abi
