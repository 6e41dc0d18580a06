#include "linalg/packed_triangle.h"

#include "linalg/rotation.h"
#include "linalg/row_folding.h"

namespace knotwork {
namespace {

/// Merges triangles as a band of full width, since the band kernels reflect a block of rows at a
/// time.
void merge_by_reflections(std::span<const double> triangles, Index columns,
                          std::span<double> whole) {
  const Index size = std::ssize(whole);
  const Index count = std::ssize(triangles) / size;
  // Each batch of triangles starts again at column 0, which a full triangle can accept.
  constexpr Index batch = 64;
  const std::vector<Range> rows(std::min(batch, count) * columns, Range{0, columns});
  BandTriangle merged(columns, columns);
  for (Index first = 0; first < count; first += batch) {
    const auto write = [&](Index r, std::span<double> entries) {
      const PackedTriangle part(&triangles[(first + r / columns) * size], columns);
      std::ranges::copy(part.row(r % columns), &entries[r % columns]);
      return part.rhs(r % columns);
    };
    fold_rows(merged, std::span(rows).first(std::min(batch, count - first) * columns), write,
              Reduction::reflections);
  }
  for (Index i = 1; i <= count; ++i) merged.add_residual(triangles[i * size - 1]);

  auto next = whole.begin();
  for (Index k = 0; k < columns; ++k) {
    next = std::ranges::copy(merged.row(k), next).out;
    *next++ = merged.rhs(k);
  }
  *next = merged.residual();
}

}  // namespace

void fold_row(std::span<double> triangle, Index first, std::span<double> row) {
  const Index columns = first + std::ssize(row) - 1;
  assert(std::ssize(triangle) == kernels::packed_size(columns));
  for (Index k = first; k < columns; ++k, row = row.subspan(1)) {
    if (row[0] == 0) continue;
    double* const pivot = &triangle[packed_row_start(columns, k)];
    const Rotation by = clear_against(pivot[0], row[0]);
    for (Index j = 1; j < std::ssize(row); ++j) rotate(by, pivot[j], row[j]);
  }
  triangle.back() += row[0] * row[0];
}

void merge_triangles(std::span<const double> triangles, Index columns, Reduction reduction,
                     std::span<double> whole) {
  if (reduction == Reduction::reflections) return merge_by_reflections(triangles, columns, whole);
  const Index size = std::ssize(whole);
  std::ranges::copy(triangles.first(size), whole.begin());
  std::vector<double> part;
  for (Index start = size; start < std::ssize(triangles); start += size) {
    part.assign(&triangles[start], &triangles[start] + size);
    whole.back() += part.back();
    for (Index k = 0; k < columns; ++k) {
      fold_row(whole, k, std::span(part).subspan(packed_row_start(columns, k), columns + 1 - k));
    }
  }
}

}  // namespace knotwork
