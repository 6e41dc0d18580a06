#include "support/catalogue.h"

namespace knotwork::test {

using namespace fortran;

std::vector<Call> small_calls() {
  Random random(1);
  const Grid grid = random.grid(9, 11, franke, 0.01);
  const Scattered data = random.scattered(90, franke, 0.01);
  const Spline spline = random.spline(2, 3);
  const Call two_stage = done(e02jdf(data, {10, 12, {3, 4}}));
  std::vector<Call> calls = {e01daf(grid),
                             e02zaf(data, {0.3, 0.6}, {0.5}),
                             e02daf(data, {0.3, 0.6}, {0.5}),
                             e02daf(random.scattered(20), {0.3, 0.6}, {0.5}, 1e-6),
                             e02def(spline, data.x, data.y),
                             e02dff(spline, grid.x, grid.y),
                             e02dhf(spline, grid.x, grid.y, 2, 1),
                             e02dcf(grid, 0.1, {13, 15}),
                             e02ddf(data, 0.3, {12, 13}),
                             e02jdf(data, {10, 12, {3, 4}}),
                             e02jef(two_stage, data.x, data.y),
                             e02jff(two_stage, grid.x, grid.y),
                             e02zkf("Minimum Singular Value LPA = 0.5", two_stage),
                             e02zlf("Minimum Singular Value LPA", two_stage),
                             x04caf(grid.f, 11, "Title"),
                             x04cbf(grid.f, 11, "F8.3")};
  for (std::size_t i = 0, count = calls.size(); i < count; ++i) calls.push_back(in_c(calls[i]));
  calls.insert(calls.end(), {e02dbf(spline, data.x, data.y), pda_surfit(data, 2, 3, 0.3, {12, 13}),
                             pda_surfit(data, 5, 1, 0.3, {15, 13}, true),
                             pda_bispev(random.spline(2, 3, 2, 5), grid.x, grid.y)});
  return calls;
}

std::vector<Call> large_calls() {
  Random random(2);
  const Grid grid = random.grid(700, 613, franke, 0.01);
  Scattered data = random.scattered(70'001, franke, 0.01);
  Scattered disc;
  for (Index r = 0; r < data.size(); ++r) {
    if (r < 2 || std::hypot(data.x[r] - 0.5, data.y[r] - 0.5) < 0.5) {
      disc.add(data.x[r], data.y[r], data.f[r], random.uniform(0.5, 2));
    }
  }
  const Spline spline = random.spline(20, 30);
  const TwoStageSettings settings = {
      20, 100, {47, 41}, {"Averaged Spline = Yes", "Polynomial Starting Degree = 3"}};
  const Call two_stage = done(e02jdf(disc, settings));
  return {e01daf(grid),
          e02zaf(data, even_knots(5), even_knots(9)),
          e02daf(data, {}, {0.5}),
          e02daf(disc, even_knots(20), even_knots(31), 1e-9),
          e02def(spline, data.x, data.y),
          e02dhf(spline, grid.x, grid.y, 1, 0),
          e02dcf(grid, 45, {60, 60}),
          e02ddf(data, 8, {40, 40}),
          e02jdf(disc, settings),
          e02jef(two_stage, data.x, data.y),
          e02jff(two_stage, grid.x, grid.y)};
}

}  // namespace knotwork::test
