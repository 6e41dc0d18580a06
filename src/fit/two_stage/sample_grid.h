#pragma once

#include <vector>

#include "fit/two_stage/local_polynomials.h"

namespace knotwork {

/// Turns a function into a local polynomial of degree 3L, for smoothing level L: the least-squares
/// fit to its values on an even grid of 4L + 1 lines each way around the triangle's edge.
class SampleGrid {
 public:
  explicit SampleGrid(int level);

  [[nodiscard]] kernels::PlanePoints places() const { return {a_.data(), b_.data(), count_}; }
  void store_fit(const double* values, double* polynomial) const;

 private:
  Index count_;
  Index terms_;
  std::vector<double> a_;
  std::vector<double> b_;
  std::vector<double> weights_;  ///< A row for each term.
};

}  // namespace knotwork
