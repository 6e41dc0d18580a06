// The radial part of a local fit: a sum of radial functions, fitted to what the polynomial missed.
#pragma once

#include "base/function_ref.h"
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

  /// A hook that sees each fit before it becomes a polynomial, and may simplify it. It is called
  /// from several threads at once.
  using Review = FunctionRef<void(RadialFit&)>;

  RadialFit(const RadialRules& rules, const SampleGrid& samples, Review review)
      : rules_(rules), samples_(samples), review_(review) {}

  /// Adds the radial part to the cubic `polynomial`, which is centred on `centre`.
  void improve(const CellPoint* points, std::span<const ShortIndex> members, const Pattern& pattern,
               Place centre, double* polynomial);

  // What a review may ask about the present fit.
  [[nodiscard]] Index point_count() const { return count_; }
  [[nodiscard]] Interval data_range() const { return data_range_; }
  [[nodiscard]] double cubic_rms_residual() const;
  [[nodiscard]] Index knots_used() const { return used_; }

  /// The values of the whole fit on the SampleGrid.
  [[nodiscard]] Index sample_count() const { return std::ssize(sampled_); }
  [[nodiscard]] double sample(Index s) const {
    return sampled_[s] + cubic_at(polynomial_, samples_.places().a[s], samples_.places().b[s]);
  }

  /// Fits the data again, by the radial functions alone.
  void drop_cubic();

  /// Fits again with only the first `used` knots. One knot gives a constant.
  void use_knots(Index used);

 private:
  [[nodiscard]] kernels::PlanePoints points() const { return {a_.data(), b_.data(), count_}; }
  [[nodiscard]] double square_diameter();
  [[nodiscard]] Index choose_knots(double least_square);
  [[nodiscard]] Index factorise(Index knots);
  void tabulate(const kernels::PlanePoints& places, Index knot, double* values) const;

  RadialRules rules_;
  const SampleGrid& samples_;
  Review review_;
  double* polynomial_ = nullptr;
  Interval data_range_;
  Index count_ = 0;
  Index knots_ = 0;
  Index used_ = 0;
  double factor_ = 0;                   ///< 1 over the square of the functions' radius.
  std::vector<double> a_, b_, values_;  ///< The points, with the knots first.
  std::vector<double> residuals_;       ///< Of the cubic.
  std::vector<double> squares_, nearest_;
  DenseQr qr_;
  std::vector<double> weights_, column_, sampled_;
};

}  // namespace knotwork
