#include "linalg/line_solver.h"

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

}  // namespace

Matrix LineSolver::reduce(std::span<const double> b, Index columns, double factor) const {
  Matrix reduced(triangle_.size(), columns);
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
      NarrowRow row = triangle_.row(k);
      const double inverse = row.entries[0] != 0 ? 1 / row.entries[0] : 0;
      for (double& entry : row.entries) entry *= -inverse;
      row.entries[0] = inverse;
      std::array<const double*, NarrowRow::widest> below = {};
      for (int j = 0; j < row.width; ++j) below[j] = matrix.row(k + j) + part.first;
      kernels::active().combine_rows(below.data(), row.entries.data(), row.width, part.size(),
                                     matrix.row(k) + part.first);
    }
  });
}

}  // namespace knotwork
