// The radial part of a local fit: a sum of radial functions, fitted to what the polynomial missed.
#pragma once

#include "fit/two_stage/pattern.h"
#include "fit/two_stage/sample_grid.h"
#include "linalg/dense_qr.h"

namespace knotwork {

struct RadialRules {
  kernels::Radial function;
  double scaling;     ///< The functions' radius, in diameters of the local points.
  double separation;  ///< Knots are at least 2 / separation diameters apart.
  bool interpolates;  ///< At the knots. Otherwise the fit is by least squares on all the points.
};

/// Keeps its memory from one fit to the next.
class RadialFit {
 public:
  /// The cost grows as the cube of the points, so a caller must thin them to this many.
  static constexpr Index most_points = 400;

  /// `range` is that of all the values.
  RadialFit(const RadialRules& rules, const SampleGrid& samples, Interval range)
      : rules_(rules), samples_(samples), range_(range) {}

  /// Adds the radial part to the cubic `polynomial`, which is centred on `centre`. If the sum
  /// swings, radial functions alone take its place.
  void improve(const CellPoint* points, std::span<const ShortIndex> members, const Pattern& pattern,
               Place centre, double* polynomial);

 private:
  [[nodiscard]] kernels::PlanePoints points() const { return {a_.data(), b_.data(), count_}; }
  [[nodiscard]] double square_diameter();
  [[nodiscard]] Index choose_knots(double least_square);
  [[nodiscard]] Index factorise(Index knots);
  void sample(Index knots, Index used);
  [[nodiscard]] bool stays_within(Interval allowed, const double* cubic) const;
  void tabulate(const kernels::PlanePoints& places, Index knot, double* values) const;

  RadialRules rules_;
  const SampleGrid& samples_;
  Interval range_;
  Index count_ = 0;
  double factor_ = 0;                   ///< 1 over the square of the functions' radius.
  std::vector<double> a_, b_, values_;  ///< The points, with the knots first.
  std::vector<double> residuals_;       ///< Of the cubic.
  std::vector<double> squares_, nearest_;
  DenseQr qr_;
  std::vector<double> weights_, column_, sampled_;
};

}  // namespace knotwork
