#include "fit/two_stage/two_stage.h"

#include "fit/two_stage/extension.h"
#include "linalg/scans.h"

namespace knotwork {

Buffer<double> run_two_stages(const CellGrid& grid, const Coordinates& points,
                              std::span<const double> f, const LocalRules& rules, bool averaged,
                              RadialFit::Review review) {
  assert(1 <= rules.least_points && rules.least_points <= std::ssize(f));
  const Scale scale = scale_of(f);
  LocalStage local_stage(CellPoints(grid, points, f, scale.factor()), rules,
                         std::min(grid.smoothness, 2), review);
  const auto add_extension = grid.smoothness == 1 ? add_c1_extension : add_patch_extension;
  Buffer<double> nodes = zeros(grid.data_count());
  const int patterns = averaged ? Pattern::count : 1;
  for (int number = 0; number < patterns; ++number) {
    const Pattern pattern(number, grid.cells);
    add_extension(grid, pattern, local_stage.fit(pattern), scale.inverse() / patterns,
                  nodes.span());
  }
  return nodes;
}

}  // namespace knotwork
