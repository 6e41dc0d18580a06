#include "function/hermite/hermite_surface.h"

#include "base/parallel.h"

namespace knotwork {
namespace {

kernels::HermiteMesh for_kernel(const HermiteSurface& surface) {
  const auto along = [&](Axis axis) -> kernels::MeshAxis {
    return {surface.grid.box[axis].lower, surface.grid.box[axis].length(),
            surface.grid.cells[axis]};
  };
  return {surface.nodes.data(), along(x_axis), along(y_axis)};
}

}  // namespace

bool evaluate_points(const HermiteSurface& surface, const Coordinates& points,
                     std::span<double> values) {
  assert(points[x_axis].size() == values.size() && points[y_axis].size() == values.size());
  const int threads = threads_for(values.size() * cost::evaluate_point);
  return parallel_all(std::ssize(values), threads, [&](Range part) {
    return kernels::active().evaluate_hermite[surface.grid.smoothness - 1](
        for_kernel(surface), &points[x_axis][part.first], &points[y_axis][part.first], part.size(),
        &values[part.first]);
  });
}

bool evaluate_grid(const HermiteSurface& surface, const Coordinates& lines,
                   std::span<double> values) {
  assert(lines[x_axis].size() * lines[y_axis].size() == values.size());
  const std::span<const double> x = lines[x_axis];
  const std::span<const double> y = lines[y_axis];
  const int threads = threads_for(values.size() * cost::hermite_grid_value);
  return parallel_all(std::ssize(y), threads, [&](Range rows) {
    return kernels::active().evaluate_hermite_grid[surface.grid.smoothness - 1](
        for_kernel(surface), x.data(), std::ssize(x), &y[rows.first], rows.size(),
        &values[rows.first * std::ssize(x)]);
  });
}

}  // namespace knotwork
