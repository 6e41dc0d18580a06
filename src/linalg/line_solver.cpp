#include "linalg/line_solver.h"

#include "base/parallel.h"

namespace knotwork {
namespace {

constexpr Index longest_run = 12;
constexpr Index columns_worth_a_product = 128;

/// Shares the columns of a matrix between threads, in whole cache lines.
void for_column_ranges(Index rows, Index columns, FunctionRef<void(Range)> body) {
  const int threads = threads_for(rows * columns * cost::combine_value, columns / 64);
  parallel_ranges(divide_up(columns, kernels::group), threads, [&](Range lines) {
    body({lines.first * kernels::group, std::min(lines.end * kernels::group, columns)});
  });
}

}  // namespace

Index LineSolver::run_from(Index step) const {
  Index end = step;
  while (end < std::min(step + longest_run, row_count()) && steps_[end].count == 4 &&
         steps_[end].first == steps_[step].first && steps_[end].source != no_source) {
    ++end;
  }
  return end - step >= 4 ? end - step : 1;
}

// The rows of one knot interval meet the same four rows of the triangle. Rotating unit vectors in
// their place gives the product of all the rotations, which takes a third of the arithmetic.
void LineSolver::apply_as_product(std::span<const Step> run, std::span<const double> b,
                                  double factor, Matrix& reduced, Range part) {
  const Index terms = 4 + std::ssize(run);
  std::array<double, 4 * (4 + longest_run)> product = {};
  std::array<const double*, 4 + longest_run> rows;
  std::array<double*, 4> results;
  for (Index k = 0; k < 4; ++k) {
    rows[k] = results[k] = reduced.row(run[0].first + k) + part.first;
    product[k * terms + k] = 1;
  }
  for (Index j = 4; const Step& step : run) {
    std::array<double, 4 + longest_run> unit = {};
    unit[j] = 1;
    kernels::active().rotate_through(unit.data(), factor, step.rotations.data(), 4, product.data(),
                                     terms, terms);
    rows[j++] = &b[step.source * reduced.columns() + part.first];
  }
  kernels::active().mix_rows(rows.data(), terms, product.data(), results.data(), part.size());
}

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
    for (Index i = 0, run = 1; i < row_count(); i += run) {
      const Step& step = steps_[i];
      clear_until(step.first + step.count);
      run = columns < columns_worth_a_product ? 1 : run_from(i);
      if (run > 1) {
        apply_as_product(std::span(steps_).subspan(i, run), b, factor, reduced, part);
        continue;
      }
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
