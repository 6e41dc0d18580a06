// The grid is cut into tiles: by rows into bands, and by columns into stacks. The tiles depend on
// its shape alone, so the order of every sum is the same on any number of threads.
#include "fit/grid/grid_residuals.h"

#include <optional>

#include "base/parallel.h"
#include "function/spline/evaluate_grid.h"
#include "linalg/matrix.h"

namespace knotwork {
namespace {

constexpr Index lowest_tile = 64;

/// A tall tile reads its curves and sums again and again, so they must fit the first-level cache.
/// A low one spends its time on setting up, and is better wide.
Index widest_tile(Index height) { return height < lowest_tile ? 2048 : 512; }

void add_to(std::span<double> sums, const double* terms) {
  for (double& sum : sums) sum += *terms++;
}

/// The residuals of a grid with few rows, where tables of the B-splines would cost more than they
/// save.
class ThinResiduals {
 public:
  ThinResiduals(const SurfaceView& surface, const Coordinates& lines,
                std::span<const double> values, double factor)
      : knots_(surface.y),
        y_(lines[y_axis]),
        curves_(std::ssize(lines[x_axis]), knots_.basis_count()) {
    for (Index i = 0; const double x : lines[x_axis]) {
      const Index interval = surface.x.locate(x);
      std::array<const double*, 4> rows;
      for (Index k = 0; k < 4; ++k)
        rows[k] = &surface.coefficients[(interval + k) * curves_.columns()];
      kernels::active().combine_rows(rows.data(), basis_at(surface.x, interval, x, 0).data(), 4,
                                     curves_.columns(), curves_.row(i++));
    }
    grid_ = {curves_.rows(),  values.data(),  std::ssize(y_),   factor,
             knots_.t.data(), curves_.row(0), curves_.columns()};
  }

  /// Sums the squared residuals of these columns, whose number is a multiple of kernels::group.
  void measure(Range columns, double* column_sums, double* row_sums) const {
    constexpr Index batch = 256;
    std::array<ShortIndex, batch> intervals;
    std::fill_n(row_sums, grid_.rows, 0.0);
    const std::span<const double> breaks = knots_.breaks();
    Index interval = count_at_or_below(breaks, y_[columns.first]);
    for (Index first = columns.first; first < columns.end; first += batch) {
      const Index count = std::min(batch, columns.end - first);
      const auto is_passed = [&](Index i) {
        return interval < std::ssize(breaks) && breaks[interval] <= y_[first + i];
      };
      if (is_passed(count - 1)) {
        for (Index i = 0; i < count; intervals[i++] = static_cast<ShortIndex>(interval)) {
          while (is_passed(i)) ++interval;
        }
      } else {
        intervals.fill(static_cast<ShortIndex>(interval));
      }
      kernels::ThinGrid part = grid_;
      part.data += first;
      kernels::active().add_thin_errors(part, {&y_[first], intervals.data(), count},
                                        column_sums + first, row_sums);
    }
  }

 private:
  KnotsView knots_;
  std::span<const double> y_;
  Matrix curves_;
  kernels::ThinGrid grid_ = {};
};

}  // namespace

PerAxis<std::vector<double>> line_residuals(const SurfaceView& surface, const Coordinates& lines,
                                            std::span<const double> values, double factor) {
  assert(values.size() == lines[x_axis].size() * lines[y_axis].size());
  const Index height = std::ssize(lines[x_axis]);
  const Index width = std::ssize(lines[y_axis]);
  const Index bands = std::clamp<Index>(height / lowest_tile, 1, 64);
  const Index stacks = divide_up(width, widest_tile(height));
  PerAxis<std::vector<double>> sums = {std::vector<double>(height), std::vector<double>(width)};
  Matrix row_sums(stacks, height);

  std::optional<ThinResiduals> thin;
  if (height <= kernels::ThinGrid::most_rows && stacks > 1)
    thin.emplace(surface, lines, values, factor);

  const auto measure_stack = [&](Index stack, int threads) {
    const auto edge = [&](Index k) {
      return k == stacks ? width : round_down(width * k / stacks, kernels::group);
    };
    const Range columns = {edge(stack), edge(stack + 1)};
    if (thin && columns.size() % kernels::group == 0) {
      return thin->measure(columns, sums[y_axis].data(), row_sums.row(stack));
    }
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
