// The grid is cut into tiles by its shape alone, which fixes the order of every sum.
#include "fit/grid/grid_residuals.h"

#include "base/parallel.h"
#include "linalg/matrix.h"
#include "spline/evaluate_grid.h"

namespace knotwork {
namespace {

constexpr Index lowest_tile = 64;

/// A tall tile reads its curves and sums again and again, so they must fit the first-level cache.
/// A low one spends its time on setting up, and is better wide.
Index widest_tile(Index height) { return height < lowest_tile ? 2048 : 512; }

void add_to(std::span<double> sums, const double* terms) {
  for (double& sum : sums) sum += *terms++;
}

}  // namespace

PerAxis<std::vector<double>> line_residuals(const SurfaceView& surface, const Coordinates& lines,
                                            std::span<const double> values, double factor) {
  const Index height = std::ssize(lines[x_axis]);
  const Index width = std::ssize(lines[y_axis]);
  const Index bands = std::clamp<Index>(height / lowest_tile, 1, 64);
  const Index stacks = divide_up(width, widest_tile(height));
  PerAxis<std::vector<double>> sums = {std::vector<double>(height), std::vector<double>(width)};
  Matrix row_sums(stacks, height);

  const auto measure_stack = [&](Index stack, int threads) {
    const Range columns = {width * stack / stacks, width * (stack + 1) / stacks};
    const SampledBasis along_y(surface.y, lines[y_axis].subspan(columns.first, columns.size()));
    Matrix column_sums(bands, round_up(columns.size(), kernels::group));
    parallel_for(bands, threads, [&](Index band, int /*worker*/) {
      GridLines grid(surface, along_y);
      std::fill_n(column_sums.row(band), columns.size(), 0.0);
      const Range rows = share(height, bands, band);
      for (Index i = rows.first; i < rows.end; ++i) {
        const GridLines::Sum fit = grid.sum_at(lines[x_axis][i]);
        row_sums.row(stack)[i] = kernels::active().add_squared_errors(
            &values[i * width + columns.first], factor, fit.curves.data(), fit.weights.data(),
            columns.size(), column_sums.row(band));
      }
    });
    for (Index band = 0; band < bands; ++band) {
      add_to(std::span(sums[y_axis]).subspan(columns.first, columns.size()), column_sums.row(band));
    }
  };

  // Threads share whichever are more, the stacks or the bands.
  const int threads = threads_for(values.size() * cost::combine_value);
  parallel_for(stacks, stacks > bands ? threads : 1, [&](Index stack, int /*worker*/) {
    measure_stack(stack, stacks > bands ? 1 : threads);
  });
  for (Index stack = 0; stack < stacks; ++stack) add_to(sums[x_axis], row_sums.row(stack));
  return sums;
}

}  // namespace knotwork
