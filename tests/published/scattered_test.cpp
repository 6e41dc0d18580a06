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

  void expect_shepard(const char* name, const char* builder) {
    Records& example = open_shared(name);
    const Call fit = run(shepard_fit(builder, example["x"], example["f"]));
    example.expect_printed("q", run(shepard_values(fit, example["xe"]))["q"]);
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

TEST_P(PublishedScattered, Plane) { expect_shepard("e01sgf", "e01sgf"); }
TEST_P(PublishedScattered, Space) { expect_shepard("e01tgf", "e01tgf"); }
TEST_P(PublishedScattered, FourDimensions) { expect_shepard("e01tkf", "e01tkf"); }
TEST_P(PublishedScattered, FourDimensionsAtRandom) { expect_shepard("e01tlf", "e01tkf"); }
TEST_P(PublishedScattered, FiveDimensions) { expect_shepard("e01tmf", "e01tmf"); }
TEST_P(PublishedScattered, FiveDimensionsAtRandom) { expect_shepard("e01tnf", "e01tmf"); }
TEST_P(PublishedScattered, SixDimensions) { expect_shepard("e01zmf", "e01zmf"); }
TEST_P(PublishedScattered, SixDimensionsAtRandom) { expect_shepard("e01znf", "e01zmf"); }

TEST_P(PublishedScattered, OneRadiusAsRecalled) {
  Records& example = open_shared("e01sef");
  const Call fit = run(e01sef(nodes(example), 12, 24));
  EXPECT_EQ(fit.count("minnq"), 7);
  example.expect_printed("pf",
                         on_grid(example, [&](double x, double y) { return e01sff(fit, x, y); }));
}

INSTANTIATE_TEST_SUITE_P(Fortran, PublishedScattered, testing::Values('f'));
#ifdef KNOTWORK_SINGLE_LIBRARY
INSTANTIATE_TEST_SUITE_P(Single, PublishedScattered, testing::Values('s'));
#endif
INSTANTIATE_TEST_SUITE_P(C, PublishedScattered, testing::Values('c'));

}  // namespace
}  // namespace knotwork::test
