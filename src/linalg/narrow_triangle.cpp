#include "linalg/narrow_triangle.h"

#include <algorithm>
#include <cmath>

namespace knotwork {
namespace {

double length(double a, double b) {
  const double square = a * a + b * b;
  // std::hypot is slow, and needed only where the squares leave the range.
  return square > kernels::negligible_square && std::isfinite(square) ? std::sqrt(square)
                                                                      : std::hypot(a, b);
}

}  // namespace

NarrowTriangle::Step NarrowTriangle::fold(NarrowRow row) {
  reach_ = std::max(reach_, row.first + row.width);
  assert(reach_ <= size() && reach_ - row.first <= NarrowRow::widest);
  Step step = {row.first, static_cast<int>(reach_ - row.first), {}};
  width_ = std::max(width_, step.count);
  for (int k = 0; k < step.count; ++k) {
    auto& pivot = rows_[row.first + k];
    step.rotations[k] = {1, 0};
    if (row.entries[k] == 0) continue;
    const double norm = pivot[0] == 0 ? std::abs(row.entries[k]) : length(pivot[0], row.entries[k]);
    const double cosine = pivot[0] / norm;
    const double sine = row.entries[k] / norm;
    step.rotations[k] = {cosine, sine};
    pivot[0] = norm;
    for (int j = k + 1; j < step.count; ++j) {
      const double kept = pivot[j - k];
      pivot[j - k] = cosine * kept + sine * row.entries[j];
      row.entries[j] = cosine * row.entries[j] - sine * kept;
    }
  }
  return step;
}

NarrowRow NarrowTriangle::row(Index k) const {
  return {k, static_cast<int>(std::min<Index>(width_, size() - k)), rows_[k]};
}

void NarrowSystem::add(const NarrowRow& row, double rhs) {
  const NarrowTriangle::Step step = triangle_.fold(row);
  for (int k = 0; k < step.count; ++k) {
    const auto [cosine, sine] = step.rotations[k];
    const double kept = reduced_[step.first + k];
    reduced_[step.first + k] = cosine * kept + sine * rhs;
    rhs = cosine * rhs - sine * kept;
  }
}

std::vector<double> NarrowSystem::solution() const {
  std::vector<double> x = reduced_;
  for (Index k = triangle_.size() - 1; k >= 0; --k) {
    const NarrowRow row = triangle_.row(k);
    for (int j = row.width - 1; j > 0; --j) x[k] -= row.entries[j] * x[k + j];
    x[k] /= row.entries[0];
  }
  return x;
}

}  // namespace knotwork
