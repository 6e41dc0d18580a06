// The local fit of Local Method = Hybrid: a polynomial and radial functions together, by least
// squares. The idea is that of O. Davydov, R. Morandi and A. Sestini, Rend. Sem. Mat. Univ. Pol.
// Torino 61 (2003). The rule for its knots is our own.
//
// The polynomial has the highest degree whose Bernstein polynomials, at the points, have no
// singular value under the threshold. Then the point of largest residual becomes a knot, again and
// again, until the matrix of all the columns would fail the same test.
#pragma once

#include "fit/two_stage/growing_qr.h"
#include "fit/two_stage/radial_fit.h"

namespace knotwork {

class HybridFit final : public RadialFit {
 public:
  HybridFit(const RadialRules& rules, const SampleGrid& grid, int starting_degree, double threshold)
      : RadialFit(rules, grid), starting_degree_(starting_degree), threshold_(threshold) {}

  /// Starts again from degree 0, or if it has that degree, halves the knots.
  bool simplify() override;

 private:
  void solve(double square_diameter) override;
  void fit_from(int degree);
  [[nodiscard]] bool start_with(int degree);
  void add_knots();
  void use_knots(Index used);

  int starting_degree_;
  double threshold_;
  int degree_ = 0;
  double mean_ = 0;
  Index used_ = 0;
  std::vector<double> deviations_;  ///< From the mean, so that an offset costs no accuracy.
  std::vector<Index> knots_;
  std::vector<bool> is_free_;  ///< Whether each point is not yet a knot.
  GrowingQr qr_;
  std::vector<double> at_points_;  ///< The Bernstein polynomials, one after another.
  std::array<std::vector<double>, kernels::highest_local_degree + 1> at_samples_;  ///< By degree.
};

}  // namespace knotwork
