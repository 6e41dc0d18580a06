#include "linalg/line_solver.h"

#include <cmath>

#include "base/parallel.h"

namespace knotwork {
namespace {

/// Shares the columns of a matrix between threads, in whole cache lines.
void for_column_ranges(Index rows, Index columns, FunctionRef<void(Range)> body) {
  const int threads = threads_for(rows * columns * cost::combine_value, columns / 64);
  parallel_ranges(divide_up(columns, kernels::group), threads, [&](Range lines) {
    body({lines.first * kernels::group, std::min(lines.end * kernels::group, columns)});
  });
}

double length(double a, double b) {
  const double square = a * a + b * b;
  // std::hypot is slow, and needed only where the squares leave the range.
  return square > kernels::negligible_square && std::isfinite(square) ? std::sqrt(square)
                                                                      : std::hypot(a, b);
}

}  // namespace

LineSolver::LineSolver(Index unknowns, std::span<const Row> rows) : triangle_(unknowns) {
  assert(std::ranges::is_sorted(rows, {}, &Row::first));
  assert(rows.empty() || rows.back().first + rows.back().width <= unknowns);
  steps_.reserve(rows.size());
  Index reach = 0;
  for (Row row : rows) {
    reach = std::max(reach, row.first + row.width);
    Step step = {row.source, row.first, static_cast<int>(reach - row.first), {}};
    width_ = std::max(width_, step.count);
    for (int k = 0; k < step.count; ++k) {
      auto& pivot = triangle_[row.first + k];
      step.rotations[k] = {1, 0};
      if (row.entries[k] == 0) continue;
      const double norm = length(pivot[0], row.entries[k]);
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
    steps_.push_back(step);
  }
}

LineSolver::Row LineSolver::triangle_row(Index k) const {
  return {k, static_cast<int>(std::min<Index>(width_, std::ssize(triangle_) - k)), triangle_[k], k};
}

Matrix LineSolver::reduce(std::span<const double> b, Index columns, double factor) const {
  Matrix reduced(std::ssize(triangle_), columns);
  const Buffer<double> zero_row(columns, 0.0);
  for_column_ranges(std::ssize(steps_), columns, [&](Range part) {
    Index cleared = 0;  // rows are cleared as they come into use, while they are in the cache
    const auto clear_until = [&](Index end) {
      for (; cleared < end; ++cleared) {
        std::fill_n(reduced.row(cleared) + part.first, part.size(), 0.0);
      }
    };
    for (const Step& step : steps_) {
      clear_until(step.first + step.count);
      const double* const row =
          step.source == no_source ? zero_row.data() : &b[step.source * columns];
      kernels::active().rotate_through(row + part.first, factor, step.rotations.data(), step.count,
                                       reduced.row(step.first) + part.first, columns, part.size());
    }
    clear_until(reduced.rows());
  });
  return reduced;
}

void LineSolver::back_substitute(Matrix& matrix) const {
  for_column_ranges(matrix.rows(), matrix.columns(), [&](Range part) {
    for (Index k = matrix.rows() - 1; k >= 0; --k) {
      Row row = triangle_row(k);
      const double inverse = row.entries[0] != 0 ? 1 / row.entries[0] : 0;
      for (double& entry : row.entries) entry *= -inverse;
      row.entries[0] = inverse;
      std::array<const double*, widest> below = {};
      for (int j = 0; j < row.width; ++j) below[j] = matrix.row(k + j) + part.first;
      kernels::active().combine_rows(below.data(), row.entries.data(), row.width, part.size(),
                                     matrix.row(k) + part.first);
    }
  });
}

}  // namespace knotwork
