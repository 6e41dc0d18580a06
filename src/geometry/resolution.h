// How finely coordinates can be trusted. Those of a turned, offset or stitched mesh were computed,
// so nodes that are meant to coincide, or to lie on a line, do so only to within rounding.
//
// A coordinate near zero may be the difference of larger numbers. So its error is taken to be in
// proportion to its own size or to a typical one on its axis, whichever is greater. The typical
// size is a quartile of a sample, which a few remote nodes do not disturb.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "base/precision.h"
#include "geometry/places.h"

namespace knotwork {

class AxisResolution {
 public:
  /// `coordinate(k)` is that of node k.
  template <class Coordinate>
  AxisResolution(Index count, Coordinate coordinate, Precision precision)
      : share_(precision == Precision::single ? 0x1p-21 : 0x1p-44) {
    std::array<double, 16> sample;
    double place = 0;
    for (double& value : sample) {  // a stride of the golden ratio suits even a lattice
      place += place < 0.3819660113 ? 0.6180339887 : -0.3819660113;
      value =
          coordinate(std::min(static_cast<Index>(place * static_cast<double>(count)), count - 1));
      if (!std::isfinite(value)) value = 0;
    }
    std::ranges::sort(sample);
    typical_ = std::max(std::abs(sample[3]), std::abs(sample[12]));
    spacing_ = (sample[12] - sample[3]) / std::sqrt(static_cast<double>(count));
  }

  /// A generous bound on the rounding error of a coordinate.
  [[nodiscard]] double blur(double value) const {
    return share_ * std::max(std::abs(value), 2 * typical_);
  }

  /// Whether two coordinates differ only by rounding, and by far less than nodes usually do.
  [[nodiscard]] bool confuses(double a, double b) const {
    return std::abs(a - b) <= std::min(blur(a), spacing_ / 32);
  }
  [[nodiscard]] double widest_confusion() const { return spacing_ / 32; }

 private:
  double share_;
  double typical_;
  double spacing_;
};

class Resolution {
 public:
  Resolution(const Places& nodes, Precision precision) {
    for (Index j = 0; j < nodes.dimension; ++j) {
      axes_.emplace_back(
          nodes.count, [&](Index k) { return nodes(k, j); }, precision);
      twin_square_ += axes_[j].widest_confusion() * axes_[j].widest_confusion();
    }
  }

  /// Twins are nodes that differ only by rounding. The slope between them means nothing.
  [[nodiscard]] bool are_twins(const double* a, const double* b) const {
    return std::ranges::all_of(axes_, [&](const auto& axis) { return axis.confuses(*a++, *b++); });
  }

  /// No twins have a greater squared distance.
  [[nodiscard]] double twin_square() const { return twin_square_; }

  /// The rounding error of a place, along a unit vector.
  [[nodiscard]] double blur(const double* place, const double* direction) const {
    double sum = 0;
    for (const AxisResolution& axis : axes_) sum += axis.blur(*place++) * std::abs(*direction++);
    return sum;
  }

 private:
  std::vector<AxisResolution> axes_;
  double twin_square_ = 0;
};

}  // namespace knotwork
