// What the local fits with radial functions share: their points, and the way to a polynomial.
#pragma once

#include "base/function_ref.h"
#include "fit/two_stage/local_polynomials.h"
#include "fit/two_stage/pattern.h"
#include "fit/two_stage/sample_grid.h"

namespace knotwork {

struct RadialRules {
  kernels::Radial function;
  double scaling;     ///< The functions' radius, in diameters of the local points.
  double separation;  ///< Knots are at least 1 / separation diameters apart.
  bool interpolates;  ///< At the knots. Otherwise the fit is by least squares on all the points.
  bool is_hybrid = false;  ///< A HybridFit ignores the last two.
};

/// Keeps its memory from one fit to the next.
class RadialFit {
 public:
  /// The cost grows as the cube of the points, so a caller must thin them to this many.
  static constexpr Index most_points = 400;

  /// A hook that sees each fit before it becomes a polynomial, and may simplify it. It is called
  /// from several threads at once.
  using Review = FunctionRef<void(RadialFit&)>;

  RadialFit(const RadialFit&) = delete;
  RadialFit(RadialFit&&) = delete;
  RadialFit& operator=(const RadialFit&) = delete;
  RadialFit& operator=(RadialFit&&) = delete;
  virtual ~RadialFit() = default;

  /// Fits the points, and stores the result as a polynomial that is centred on `centre`.
  void fit(const CellPoint* points, std::span<const ShortIndex> members, const Pattern& pattern,
           Place centre, Review review, double* polynomial);

  // What a review may ask about the present fit.
  [[nodiscard]] Index point_count() const { return std::ssize(members_); }
  [[nodiscard]] Interval data_range() const { return data_range_; }
  [[nodiscard]] std::span<const double> samples() const { return sampled_; }  ///< See SampleGrid.

  /// A second opinion, from a polynomial of degree up to 3. It takes a fit of its own.
  struct Cubic {
    double rms_residual;
    Interval sampled_range;
  };
  [[nodiscard]] Cubic cubic(double threshold, const PointCounts& least_points) const;

  /// Fits again with fewer terms. False if the fit is already a constant.
  virtual bool simplify() = 0;

 protected:
  RadialFit(const RadialRules& rules, const SampleGrid& grid) : rules_(rules), grid_(grid) {}

  /// Fits at least two distinct points, and samples the result.
  virtual void solve(double square_diameter) = 0;

  [[nodiscard]] const RadialRules& rules() const { return rules_; }
  [[nodiscard]] kernels::PlanePoints points() const {
    return {a_.data(), b_.data(), point_count()};
  }
  [[nodiscard]] kernels::PlanePoints sample_places() const { return grid_.places(); }
  [[nodiscard]] std::span<const double> values() const { return values_; }
  [[nodiscard]] double mean_value() const;
  void exchange_points(Index i, Index j);

  /// The radial function that is centred on a point. `column` needs room for the padding.
  void tabulate(const kernels::PlanePoints& places, Index knot, double* column) const;

  /// Sets the samples to a constant, and returns them.
  std::span<double> reset_samples(double constant);
  void add_to_samples(Index knot, double weight);

 private:
  [[nodiscard]] double square_diameter();

  RadialRules rules_;
  const SampleGrid& grid_;
  const CellPoint* all_points_ = nullptr;
  std::span<const ShortIndex> members_;
  const Pattern* pattern_ = nullptr;
  Place centre_ = {};
  Interval data_range_;
  double factor_ = 0;          ///< 1 over the square of the functions' radius.
  std::vector<double> a_, b_;  ///< Padded with the last point.
  std::vector<double> values_, scratch_, sampled_;
};

}  // namespace knotwork
