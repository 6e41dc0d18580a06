// Every printed figure of NAG's examples for the interpolation of scattered data.
#include "published/example.h"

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

PUBLISHED_CASE(PublishedScattered, FlatTriangles) {
  Records& example = open_shared("e01eaf");
  const Reals triang = run(e01eaf(nodes(example)))["triang"];
  example.expect_printed("pf",
                         run(e01ebf(nodes(example), triang, example["px"], example["py"]))["pf"]);
}

// The weight of a node is the value for data that are 1 there and 0 elsewhere.
PUBLISHED_CASE(PublishedScattered, WeightsInATriangle) {
  Records& example = open_shared("e01ebf");
  Scattered data = nodes(example);
  const Reals triang = run(e01eaf(data))["triang"];
  const auto value = [&] { return e01ebf(data, triang, example["px"], example["py"]); };
  example.expect_printed("pf", run(value())["pf"]);
  example.expect_printed("weights", at_each(example["weight_nodes"], "pf", [&](double node) {
                           data.f.assign(data.x.size(), 0);
                           data.f[static_cast<std::size_t>(node) - 1] = 1;
                           return value();
                         }));
}

PUBLISHED_CASE(PublishedScattered, CubicTriangles) {
  Records& example = open_shared("e01saf");
  const Call fit = run(e01saf(nodes(example)));
  example.expect_printed("pf",
                         on_grid(example, [&](double x, double y) { return e01sbf(fit, x, y); }));
}

PUBLISHED_CASE(PublishedScattered, Plane) { expect_shepard("e01sgf", "e01sgf"); }
PUBLISHED_CASE(PublishedScattered, Space) { expect_shepard("e01tgf", "e01tgf"); }
PUBLISHED_CASE(PublishedScattered, FourDimensions) { expect_shepard("e01tkf", "e01tkf"); }
PUBLISHED_CASE(PublishedScattered, FourDimensionsAtRandom) { expect_shepard("e01tlf", "e01tkf"); }
PUBLISHED_CASE(PublishedScattered, FiveDimensions) { expect_shepard("e01tmf", "e01tmf"); }
PUBLISHED_CASE(PublishedScattered, FiveDimensionsAtRandom) { expect_shepard("e01tnf", "e01tmf"); }
PUBLISHED_CASE(PublishedScattered, SixDimensions) { expect_shepard("e01zmf", "e01zmf"); }
PUBLISHED_CASE(PublishedScattered, SixDimensionsAtRandom) { expect_shepard("e01znf", "e01zmf"); }

}  // namespace
}  // namespace knotwork::test
