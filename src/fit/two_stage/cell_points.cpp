#include "fit/two_stage/cell_points.h"

#include <cmath>

#include "base/counting_sort.h"

namespace knotwork {

// Sorting by row first and then within each row keeps both passes in the cache.
CellPoints::CellPoints(const CellGrid& grid, const Coordinates& points, std::span<const double> f,
                       double factor)
    : cells_(grid.cells),
      points_(short_count(std::ssize(f)) + 1),
      summed_(array_size(cells_[x_axis] + 1, cells_[y_axis] + 1)) {
  const double* const x = points[x_axis].data();
  const double* const y = points[y_axis].data();
  const std::vector<Index> rows = counting_sort(
      size(), cells_[y_axis],
      [=, this](Index i) { return cell_of(y_axis, grid.in_cells(y_axis, y[i])); },
      [=, sorted = points_.data()](Index i, Index position) {
        sorted[position] = {grid.in_cells(x_axis, x[i]), grid.in_cells(y_axis, y[i]),
                            factor * f[i]};
      });
  points_[size()] = {};

  const Index bands = std::min<Index>(cells_[y_axis], 64);
  parallel_for(bands, threads_for(size() * cost::visit_point), [&](Index band, int /*worker*/) {
    const Range part = share(cells_[y_axis], bands, band);
    for (Index row = part.first; row < part.end; ++row) sort_row(row, {rows[row], rows[row + 1]});
  });
  sum_rows();
}

void CellPoints::sort_row(Index row, Range points) {
  const std::span<CellPoint> members = points_.span().subspan(points.first, points.size());
  Buffer<ShortIndex> destinations(points.size());
  const std::vector<Index> starts = counting_sort(
      points.size(), cells_[x_axis], [&](Index i) { return cell_of(x_axis, members[i].u); },
      [&](Index i, Index position) { destinations[i] = static_cast<ShortIndex>(position); });
  ShortIndex* const counts = &summed_[(row + 1) * (cells_[x_axis] + 1)];
  for (Index column = 0; column <= cells_[x_axis]; ++column) {
    counts[column] = static_cast<ShortIndex>(starts[column]);
  }

  // One field at a time, because a single row may hold nearly all the points.
  Buffer<double> moved(points.size());
  for (const auto field : {&CellPoint::u, &CellPoint::v, &CellPoint::f}) {
    for (Index i = 0; i < points.size(); ++i) moved[destinations[i]] = members[i].*field;
    for (Index i = 0; i < points.size(); ++i) members[i].*field = moved[i];
  }
}

// Until now each vertex has counted only the row of cells just below it.
void CellPoints::sum_rows() {
  const Index stride = cells_[x_axis] + 1;
  std::fill_n(summed_.data(), stride, 0);
  for (Index k = stride; k < summed_.size(); ++k) summed_[k] += summed_[k - stride];
}

Index CellPoints::count_around(Place centre, double radius) const {
  const Range columns = cells_within(x_axis, centre.u, radius);
  const Range rows = cells_within(y_axis, centre.v, radius);
  const auto below = [&](Index row) {
    return summed(columns.end, row) - summed(columns.first, row);
  };
  return below(rows.end) - below(rows.first);
}

void CellPoints::select_within(Place centre, double radius, Selection& selection) const {
  ShortIndex* const numbers = selection.reserve(count_around(centre, radius));
  const CellPoint* const points = data();
  const Range rows = cells_within(y_axis, centre.v, radius);
  Index count = 0;
  for (Index row = rows.first; row < rows.end; ++row) {
    const auto bottom = static_cast<double>(row);
    const double rise = centre.v - std::clamp(centre.v, bottom, bottom + 1);
    const double reach = std::min(std::sqrt(std::max(radius * radius - rise * rise, 0.0)), radius);
    const Range stretch = in_cells(cells_within(x_axis, centre.u, reach), row);
    // Branch-free, as the test is unpredictable.
    for (Index i = stretch.first; i < stretch.end; ++i) {
      numbers[count] = static_cast<ShortIndex>(i);
      count += static_cast<Index>(centre.square_distance(points[i]) <= radius * radius);
    }
  }
  selection.keep(count);
}

}  // namespace knotwork
