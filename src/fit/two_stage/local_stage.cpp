#include "fit/two_stage/local_stage.h"

#include "base/parallel.h"
#include "fit/two_stage/thinning.h"

namespace knotwork {
namespace {

using kernels::group;

constexpr double radius_in_cells = 1.25;

/// Collects local problems until they fill a vector.
class FitQueue {
 public:
  explicit FitQueue(const kernels::LocalSettings& settings) : settings_(settings) {}

  /// The selection for the next problem.
  Selection& selection() { return selections_[size_]; }

  void push(Place centroid, LocalPolynomial& polynomial) {
    problems_[size_] = {selection().numbers().data(), selection().size(), centroid.u, centroid.v,
                        polynomial.data()};
    if (++size_ == group) flush();
  }

  void flush() {
    kernels::active().fit_locally(settings_, problems_.data(), std::exchange(size_, 0));
  }

 private:
  kernels::LocalSettings settings_;
  std::array<Selection, group> selections_;
  std::array<kernels::LocalProblem, group> problems_ = {};
  Index size_ = 0;
};

struct Cell {
  Index i;
  Index j;
};

}  // namespace

void LocalStage::fit(const Pattern& pattern, std::span<LocalPolynomial> polynomials) {
  const kernels::LocalSettings settings = {points_.data(), pattern.a_axis() == y_axis,
                                           pattern.a_sign(), rules_.starting_degree,
                                           rules_.least_singular_value};
  const int threads = threads_for(10.0 * static_cast<double>(points_.size()) +
                                  300.0 * static_cast<double>(polynomials.size()));

  // Tasks are bands of the mesh's own rows, which is how the points are stored.
  const PerAxis<Index> cells = points_.cells();
  const Index bands = std::min<Index>(cells[y_axis] + 2, Index{16} * threads);
  std::vector<std::vector<Cell>> sparse(bands);
  parallel_for(bands, threads, [&](Index band, int /*worker*/) {
    FitQueue queue(settings);
    Selection nearby;
    const Range rows = share(cells[y_axis] + 2, bands, band);
    for (Index row = rows.first - 1; row < rows.end - 1; ++row) {
      for (Index column = -1; column <= cells[x_axis]; ++column) {
        const Cell cell = settings.transposed ? Cell{row, column} : Cell{column, row};
        if (!pattern.is_black(cell.i, cell.j)) continue;
        const Place centroid = pattern.centroid(cell.i, cell.j);
        points_.select_within(centroid, radius_in_cells, nearby);
        if (nearby.size() < rules_.least_points) {
          sparse[band].push_back(cell);
          continue;
        }
        if (nearby.size() > rules_.most_points) {
          thin(points_.data(), nearby.numbers(), rules_.most_points, queue.selection());
        } else {
          std::ranges::copy(nearby.numbers(), queue.selection().reserve(nearby.size()));
          queue.selection().keep(nearby.size());
        }
        queue.push(centroid, polynomials[pattern.slot(cell.i, cell.j)]);
      }
    }
    queue.flush();
  });

  if (std::ranges::all_of(sparse, &std::vector<Cell>::empty)) return;
  if (!nearest_) nearest_.emplace(points_);
  const NearestPoints& nearest = *nearest_;
  parallel_for(bands, threads, [&](Index band, int /*worker*/) {
    FitQueue queue(settings);
    std::vector<NearestPoints::Neighbour> heap;
    for (const auto [i, j] : sparse[band]) {
      nearest.select(pattern.centroid(i, j), rules_.least_points, heap, queue.selection());
      queue.push(pattern.centroid(i, j), polynomials[pattern.slot(i, j)]);
    }
    queue.flush();
  });
}

}  // namespace knotwork
