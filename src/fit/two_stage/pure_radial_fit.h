// The local fit of Local Method = RBF: a constant, and radial functions whose weights sum to 0.
// This form and the spacing of its knots were fitted to NAG's plots.
#pragma once

#include "fit/two_stage/radial_fit.h"
#include "linalg/dense_qr.h"

namespace knotwork {

class PureRadialFit final : public RadialFit {
 public:
  PureRadialFit(const RadialRules& rules, const SampleGrid& grid) : RadialFit(rules, grid) {}

  /// Halves the knots. One knot gives a constant.
  bool simplify() override;

 private:
  void solve(double square_diameter) override;
  [[nodiscard]] Index choose_knots(double least_square);
  [[nodiscard]] Index factorise(Index knots);
  void use_knots(Index used);

  Index used_ = 0;
  std::vector<double> squares_, nearest_;
  DenseQr qr_;
  std::vector<double> weights_;
};

}  // namespace knotwork
