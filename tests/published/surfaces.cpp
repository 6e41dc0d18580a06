// Every printed figure of NAG's examples for surfaces, in Fortran and in C.
#include "published/example.h"

namespace knotwork::test {
namespace {

using namespace fortran;

class PublishedSurfaces : public PublishedExample {
 protected:
  static Reals lines(Records& example, const std::string& axis) {
    const std::string name = "grid_" + axis;
    Reals values = example[example.has(name) ? name : axis];
    if (example.has(name)) values = spaced(values);
    example.expect_printed(name, values);
    return values;
  }

  static void expect_grid_values(Records& example, const Spline& spline) {
    example.expect_printed("ff",
                           run(e02dff(spline, lines(example, "x"), lines(example, "y")))["ff"]);
  }

  static void expect_spline(Records& example, const Spline& spline) {
    example.expect_printed("lamda_distinct", distinct(spline.x_knots));
    example.expect_printed("mu_distinct", distinct(spline.y_knots));
    example.expect_printed("c", spline.c);
    expect_grid_values(example, spline);
  }

  static Caps caps(const Records& example) {
    return {static_cast<Index>(example.scalar("nxest")),
            static_cast<Index>(example.scalar("nyest"))};
  }

  static Call smooth(Records& example, const Call& call) {
    Call fit = run(call);
    for (const char* name : {"nx", "ny", "fp"}) example.expect_printed(name, fit[name]);
    return fit;
  }

  static Grid grid(const Records& example) { return {example["x"], example["y"], example["f"]}; }
  static Scattered points(const Records& example) {
    return {example["x"], example["y"], example["f"], example["w"]};
  }
  static Spline given(const Records& example) {
    return {example["lamda"], example["mu"], example["c"]};
  }

  /// The points of each panel, by walking the lists.
  static std::vector<std::vector<Index>> panels(const Call& sort) {
    const Reals point = sort["point"];
    std::vector<std::vector<Index>> lists(point.size() - sort.count("m"));
    for (std::size_t p = 0; p < lists.size(); ++p) {
      for (auto r = static_cast<Index>(point[sort.count("m") + p]); r != 0;
           r = static_cast<Index>(point[r - 1])) {
        lists[p].push_back(r - 1);
      }
    }
    return lists;
  }
};

PUBLISHED_CASE(PublishedSurfaces, Interpolation) {
  Records& example = open("e01da");
  expect_spline(example, spline_of(run(e01daf(grid(example)))));
}

PUBLISHED_CASE(PublishedSurfaces, PanelSort) {
  Records& example = open("e02za");
  const Scattered data = {example["x"], example["y"], {}, {}};
  Reals sizes;
  Reals coordinates;
  for (const auto& list :
       panels(run(e02zaf(data, example["lamda_interior"], example["mu_interior"])))) {
    sizes.push_back(static_cast<double>(list.size()));
    for (const Index r : list) coordinates.insert(coordinates.end(), {data.x[r], data.y[r]});
  }
  example.expect_printed("panel_sizes", sizes);
  example.expect_printed("panels", coordinates);
}

PUBLISHED_CASE(PublishedSurfaces, LeastSquares) {
  Records& example = open("e02da");
  const Scattered data = points(example);
  const Call fit =
      run(e02daf(data, example["lamda_interior"], example["mu_interior"], example.scalar("eps")));
  Scattered table;
  for (const auto& list : panels(fit)) {
    for (const Index r : list) table.add(data.x[r], data.y[r], data.f[r], data.w[r]);
  }
  const Reals fitted = run(e02def(spline_of(fit), table.x, table.y))["ff"];
  Reals residuals;
  double sum = 0;
  for (Index r = 0; r < table.size(); ++r) {
    residuals.push_back(fitted[r] - table.f[r]);
    sum += std::pow(table.w[r] * residuals[r], 2);
  }
  example.expect_printed("rank", fit["rank"]);
  example.expect_printed("sigma", fit["sigma"]);
  example.expect_printed("c", first(fit["c"], std::ssize(example["printed_c"])));
  example.expect_printed("x", table.x);
  example.expect_printed("y", table.y);
  example.expect_printed("f", table.f);
  example.expect_printed("fit", fitted);
  example.expect_printed("residual", residuals);
  example.expect_printed("sum_of_squared_residuals", {sum});
}

PUBLISHED_CASE(PublishedSurfaces, GridSmoothing) {
  Records& example = open("e02dc");
  const Call fit = smooth(example, e02dcf(grid(example), example.scalar("s"), caps(example)));
  expect_spline(example, spline_of(fit));
}

PUBLISHED_CASE(PublishedSurfaces, ScatteredSmoothing) {
  Records& example = open("e02dd");
  const Call fit = smooth(example, e02ddf(points(example), example.scalar("s"), caps(example)));
  const Spline spline = spline_of(fit);
  example.expect_printed("rank_deficiency",
                         {static_cast<double>(spline.c.size()) - fit.scalar("rank")});
  expect_spline(example, spline);
}

PUBLISHED_CASE(PublishedSurfaces, PointValues) {
  Records& example = open("e02de");
  example.expect_printed("ff", run(e02def(given(example), example["x"], example["y"]))["ff"]);
}

PUBLISHED_CASE(PublishedSurfaces, GridValues) {
  Records& example = open("e02df");
  expect_grid_values(example, given(example));
}

PUBLISHED_CASE(PublishedSurfaces, Derivatives) {
  Records& example = open("e02dh");
  const Spline spline =
      spline_of(smooth(example, e02dcf(grid(example), example.scalar("s"), caps(example))));
  expect_grid_values(example, spline);
  const Call derivative =
      e02dhf(spline, lines(example, "x"), lines(example, "y"),
             static_cast<int>(example.scalar("nux")), static_cast<int>(example.scalar("nuy")));
  example.expect_printed("z", run(derivative)["z"]);
}

// NAG's three examples, each at the corner of its box. The file says which seeds are from memory.
PUBLISHED_CASE(PublishedSurfaces, TwoStageFit) {
  Records& example = open_shared("e02jdf");
  const auto whole = [&](const char* name) { return static_cast<Index>(example.scalar(name)); };
  TwoStageSettings settings = {whole("lsminp"), whole("lsmaxp"), {whole("cells"), whole("cells")}};
  settings.options.emplace_back("Averaged Spline = Yes");
  const auto value_at_corner = [&](const Reals& x, const Reals& y) {
    Scattered data = {x, y, {}, {}};
    for (Index r = 0; r < data.size(); ++r) data.f.push_back(franke(x[r], y[r]));
    const Call fit = run(e02jdf(data, settings));
    return run(e02jef(fit, {std::ranges::min(x)}, {std::ranges::min(y)}))["fevalv"];
  };
  example.expect_printed("python_value", value_at_corner(example["python_x"], example["python_y"]));

  Reals x = example["x"];
  Reals y = example["y"];
  example.expect_printed("c_corner", {std::ranges::min(x), std::ranges::min(y)});
  example.expect_printed("c_value", value_at_corner(x, y));
  x.front() = y.front() = 0;
  x.back() = y.back() = 1;
  example.expect_printed("fortran_value", value_at_corner(x, y));
}

}  // namespace
}  // namespace knotwork::test
