// Every printed figure of NAG's examples for the interpolation of scattered data.
#include "published/fixture.h"

namespace knotwork::test {
namespace {

using namespace fortran;

class PublishedScattered : public PublishedExample {
 protected:
  static Scattered nodes(const Records& example) {
    return {example["x"], example["y"], example["f"], {}};
  }

  template <class Make>
  static Reals on_grid(const Records& example, Make make) {
    Reals values;
    for (const double x : spaced(example["grid_x"])) {
      for (const double y : spaced(example["grid_y"]))
        values.push_back(run(make(x, y)).scalar("pf"));
    }
    return values;
  }
};

TEST_P(PublishedScattered, FlatTriangles) {
  Records& example = open_shared("e01eaf");
  const Reals triang = run(e01eaf(nodes(example)))["triang"];
  example.expect_printed("pf",
                         run(e01ebf(nodes(example), triang, example["px"], example["py"]))["pf"]);
}

TEST_P(PublishedScattered, CubicTriangles) {
  Records& example = open_shared("e01saf");
  const Call fit = run(e01saf(nodes(example)));
  example.expect_printed("pf",
                         on_grid(example, [&](double x, double y) { return e01sbf(fit, x, y); }));
}

INSTANTIATE_TEST_SUITE_P(Fortran, PublishedScattered, testing::Values('f'));
#ifdef KNOTWORK_SINGLE_LIBRARY
INSTANTIATE_TEST_SUITE_P(Single, PublishedScattered, testing::Values('s'));
#endif
INSTANTIATE_TEST_SUITE_P(C, PublishedScattered, testing::Values('c'));

}  // namespace
}  // namespace knotwork::test
