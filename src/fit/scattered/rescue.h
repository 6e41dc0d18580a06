// The rank rule looks at one diagonal element at a time. The rows that it keeps can be nearly
// dependent all the same; the coefficients are then huge, and the elements that it dropped make the
// fit far worse than least squares. A damped solution cannot fail in that way, and takes its place.
//
// Everything here is in the scaled units of the samples.
#pragma once

#include "fit/scattered/column_layout.h"
#include "fit/scattered/rank_rule.h"

namespace knotwork {

/// A fit with no interior knots.
struct PolynomialFit {
  std::vector<double> bernstein;  ///< Its coefficients, with y fastest.
  double residual = 0;
};

/// Whether a residual is so far above a better one that its solution must give way: over twice as
/// large, and larger by more than a trifle beside the variation of the data.
bool is_far_worse(double residual, double better, const Samples& samples);

/// Replaces the solution by the one that is damped by the rule's threshold, if it is far worse than
/// that, and returns whether it did. The rank and the diagonal stay. `triangle` is as it was before
/// the rank was decided.
bool rescue(BandSolution& solution, const BandTriangle& triangle, const RankRule& rule,
            const Samples& samples);

/// Whether a residual exceeds the polynomial's by more than rounding.
bool is_worse_than(const PolynomialFit& polynomial, double residual);

/// The solution that is damped toward the polynomial, and so fits no worse than it.
std::vector<double> solve_near(const PolynomialFit& polynomial, const BandTriangle& triangle,
                               const ColumnLayout& layout, const RankRule& rule);

}  // namespace knotwork
