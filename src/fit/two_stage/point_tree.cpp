#include "fit/two_stage/point_tree.h"

#include "base/parallel.h"
#include "base/selection.h"

namespace knotwork {
namespace {

// Seen from outside a narrow band of points, the nearest lie in a sliver along its edge. Leaves of
// that shape hold them in far fewer pieces than square ones do. Both are ratios of sides.
constexpr double narrow_band = 4;
constexpr double sliver = 32;

/// The bounds of up to four neighbouring blocks together.
TiltedBounds around_all(std::span<const TiltedBounds> parts) {
  if (parts.size() < 2) return parts.empty() ? TiltedBounds() : parts[0];
  const auto is_upright = [](const TiltedBounds& part) { return part.frame.sine == 0; };
  if (parts.size() == 4 && std::ranges::all_of(parts, is_upright)) {  // no line to follow, as usual
    TiltedBounds whole;
    for (const TiltedBounds& part : parts) whole.bounds.include(part.bounds);
    return whole;
  }
  std::array<Place, 16> corners;
  auto* end = corners.data();
  for (const TiltedBounds& part : parts) end = std::ranges::copy(part.corners(), end).out;
  return TiltedBounds::tightest(std::span(corners.data(), end), parts[0].frame);
}

}  // namespace

PointTree::PointTree(CellPoints& points)
    : points_(points), branches_(points.size() / points_per_branch + 1) {
  const Index columns = points.cells()[x_axis];
  const Index rows = points.cells()[y_axis];
  const int threads = threads_for((points.size() + columns * rows) * cost::visit_point);
  const auto for_each_cell = [&](auto visit) {
    parallel_for(rows, threads, [&](Index row, int /*worker*/) {
      for (Index column = 0; column < columns; ++column) visit(column, row, trunk(column, row));
    });
  };

  pyramid_.push_back({columns, rows, Buffer<TiltedBounds>(columns * rows)});
  Buffer<TiltedBounds>& cells = pyramid_[0].blocks;
  Buffer<bool> is_in_band(columns * rows);
  for_each_cell([&](Index column, Index row, const Branch& cell) {
    const std::optional<Frame> band = cell.is_leaf() ? std::nullopt : band_through(column, row);
    cells[row * columns + column] = TiltedBounds::around(members(cell), band.value_or(Frame()));
    is_in_band[row * columns + column] = band.has_value();
  });
  for_each_cell([&](Index column, Index row, const Branch& cell) {
    halve(cell, cells[row * columns + column], is_in_band[row * columns + column] ? sliver : 1);
  });
  while (pyramid_.back().blocks.size() > 1) add_level();
}

void PointTree::add_level() {
  Level level = {divide_up(pyramid_.back().columns, 2), divide_up(pyramid_.back().rows, 2), {}};
  level.blocks = Buffer<TiltedBounds>(level.columns * level.rows);
  for (Index row = 0; row < level.rows; ++row) {
    for (Index column = 0; column < level.columns; ++column) {
      std::array<TiltedBounds, 4> parts;
      std::size_t count = 0;
      for (Index k = 0; k < 4; ++k) {
        const TiltedBounds* const part = block(top_level(), 2 * column + k % 2, 2 * row + k / 2);
        if (part != nullptr) parts[count++] = *part;
      }
      level.blocks[row * level.columns + column] = around_all(std::span(parts).first(count));
    }
  }
  pyramid_.push_back(std::move(level));
}

/// The direction of the narrow band that this cell's points belong to, if they do. A band about as
/// wide as a cell shows only in a sample from the cells around.
std::optional<Frame> PointTree::band_through(Index column, Index row) const {
  const auto direction = [](std::span<const CellPoint> points) -> std::optional<Frame> {
    const Frame frame = principal_axes(points);
    const Bounds bounds = TiltedBounds::around(points, frame).bounds;
    if (bounds.u.length() > narrow_band * bounds.v.length()) return frame;
    return std::nullopt;
  };
  const Range own = trunk(column, row).points;
  if (const auto frame = direction({points() + own.first, points() + own.end})) return frame;

  constexpr Index reach = 4;
  constexpr Index samples_per_cell = 64;
  const auto [columns, rows] = points_.cells();
  std::vector<CellPoint> sample;
  for (Index j = std::max<Index>(row - reach, 0); j < std::min(row + reach + 1, rows); ++j) {
    const Range range = points_.in_cells(
        {std::max<Index>(column - reach, 0), std::min(column + reach + 1, columns)}, j);
    const Index stride = 1 + std::max(own.size(), range.size() / 2) / samples_per_cell;
    for (Index i = range.first; i < range.end; i += stride) sample.push_back(points()[i]);
  }
  return direction(sample);
}

/// Aims at leaves that are `shape` times as long along the first axis of the frame as across it.
void PointTree::halve(const Branch& branch, const TiltedBounds& bounds, double shape) {
  if (branch.is_leaf()) return;
  const bool is_long = bounds.bounds.u.length() >= shape * bounds.bounds.v.length();
  place_nth(members(branch), branch.half(0).points.size(),
            [direction = is_long ? bounds.frame : bounds.frame.turned()](const CellPoint& point) {
              return direction.of(point).u;
            });
  for (const Branch& half : {branch.half(0), branch.half(1)}) {
    TiltedBounds& tight = branches_[half.root + half.number];
    tight = shape > 1 ? TiltedBounds::tightest(members(half), bounds.frame)
                      : TiltedBounds::around(members(half), bounds.frame);
    halve(half, tight, shape);
  }
}

}  // namespace knotwork
