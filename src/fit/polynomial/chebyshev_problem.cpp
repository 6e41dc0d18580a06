#include "fit/polynomial/chebyshev_problem.h"

#include <utility>

#include "base/buffer.h"
#include "base/parallel.h"
#include "linalg/row_folding.h"

namespace knotwork {

ChebyshevProblem::ChebyshevProblem(const PolynomialData& data, Index terms,
                                   std::span<const double> factor)
    : terms_(terms) {
  assert(terms >= 1 && !factor.empty());
  assert(data.y.size() == data.x.size() && data.w.size() == data.x.size());
  const Index count = std::ssize(data.x);
  const auto extent = kernels::active().weighted_extent(data.y.data(), data.w.data(), count);
  y_scale_ = Scale(extent.greatest_value);
  w_scale_ = Scale(extent.greatest_weight);
  // Reflections are quicker, but only rotations stay accurate when the weights differ greatly.
  const bool stiff = extent.greatest_weight / stiff_ratio > extent.least_weight;

  // Merging a part costs as much as reducing some tens of points for each term.
  constexpr Index most_parts = 64;
  const Index parts = std::clamp<Index>(count / (2048 * (terms + 8)), 1, most_parts);
  short_count(array_size(terms, terms));
  const Index size = kernels::packed_size(terms);
  triangle_.resize(parts * size);
  const int threads = threads_for(count * (terms * (terms * cost::fold_entry)), parts);
  parallel_for(parts, threads, [&](Index part, int /*worker*/) {
    const Range points = share(count, parts, part);
    Buffer<double> scratch(kernels::chebyshev_scratch(terms));
    kernels::active().reduce_chebyshev(
        {.x = &data.x[points.first],
         .y = &data.y[points.first],
         .w = &data.w[points.first],
         .count = points.size(),
         .y_factor = y_scale_.factor(),
         .w_factor = w_scale_.factor(),
         .factor = {factor.data(), std::ssize(factor), data.domain.lower, data.domain.upper},
         .columns = terms,
         .reduction = stiff ? kernels::Reduction::rotations : kernels::Reduction::reflections},
        scratch.data(), &triangle_[part * size]);
  });
  if (parts == 1) return;
  const std::vector<double> of_parts = std::exchange(triangle_, std::vector<double>(size));
  merge_triangles(of_parts, terms, Reduction::rotations, triangle_);
}

Series ChebyshevProblem::solution(Index terms) const {
  assert(1 <= terms && terms <= terms_);
  Series a(terms);
  triangle().store_solution(a);
  a[0] *= 2;
  const double unit = y_scale_.inverse();
  for (double& coefficient : a) coefficient *= unit;
  return a;
}

double ChebyshevProblem::residual_norm(Index terms) const {
  assert(1 <= terms && terms <= terms_);
  double sum = triangle().residual();
  for (Index i = terms_ - 1; i >= terms; --i) sum += triangle().rhs(i) * triangle().rhs(i);
  return (y_scale_ * w_scale_).undo(std::sqrt(sum));
}

// The variance of coefficient i is the squared length of row i of the triangle's inverse.
std::vector<double> ChebyshevProblem::precisions() const {
  std::vector<double> result(terms_);
  std::vector<double> row(terms_);
  for (Index i = 0; i < terms_; ++i) {
    std::ranges::fill(row, 0);
    row[i] = 1;
    triangle().solve_transposed(row);
    const double variance = kernels::active().dot(row.data(), row.data(), terms_);
    result[i] = w_scale_.undo(1 / std::sqrt(variance));
  }
  return result;
}

}  // namespace knotwork
