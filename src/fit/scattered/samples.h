#pragma once

#include <optional>
#include <span>

#include "base/precision.h"
#include "base/scale.h"
#include "function/spline/surface.h"

namespace knotwork {

/// Scattered values f with weights w, which multiply the residuals before they are squared. The
/// value at a point of zero weight is never used.
///
/// The fits work on w and f scaled to near 1, and convert their results back at the end.
class Samples {
 public:
  /// Returns nothing if a weight, or a value of nonzero weight, is NaN or infinite.
  static std::optional<Samples> survey(const Coordinates& points, std::span<const double> f,
                                       std::span<const double> w, Precision precision);

  [[nodiscard]] const Coordinates& points() const { return points_; }
  [[nodiscard]] Index size() const { return std::ssize(f_); }

  /// How the coefficients of the fit will be stored.
  [[nodiscard]] Precision precision() const { return precision_; }

  /// The number of points whose weight is not zero.
  [[nodiscard]] Index used_count() const { return extent_.count; }

  [[nodiscard]] Scale value_scale() const { return Scale(extent_.greatest_value); }
  [[nodiscard]] Scale residual_scale() const { return value_scale() * weight_scale(); }

  /// The mean square of the scaled weights that are not zero.
  [[nodiscard]] double mean_square_weight() const;

  struct Constant {
    double value;
    double residual;
  };

  /// The weighted mean and its residual, in scaled units. The first call passes over the data.
  [[nodiscard]] Constant constant() const;

  /// A scaled residual that rounding error alone could explain.
  [[nodiscard]] double rounding_level() const;

  /// The way to reduce these data for a fit with this many coefficients.
  [[nodiscard]] kernels::Reduction reduction_for(Index coefficients) const;

  [[nodiscard]] kernels::Samples scaled() const;

 private:
  Samples(const Coordinates& points, std::span<const double> f, std::span<const double> w,
          const kernels::WeightedExtent& extent, Precision precision)
      : points_(points), f_(f), w_(w), extent_(extent), precision_(precision) {}

  [[nodiscard]] Scale weight_scale() const { return Scale(extent_.greatest_weight); }
  [[nodiscard]] bool equal_weights() const {
    return extent_.count == size() && extent_.least_weight == extent_.greatest_weight;
  }

  Coordinates points_;
  std::span<const double> f_;
  std::span<const double> w_;
  kernels::WeightedExtent extent_;
  Precision precision_;
  mutable std::optional<Constant> constant_;
};

}  // namespace knotwork
