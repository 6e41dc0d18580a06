// Every printed figure of NAG's examples for curves, in Fortran and in C.
#include "nag.h"
#include "published/example.h"

namespace knotwork::test {
namespace {

using namespace fortran;

class PublishedCurves : public PublishedExample {
 protected:
  static Reals values(const SplineCurve& curve, const Reals& points) {
    return at_each(points, "s", [&](double x) { return e02bbf(curve, x); });
  }
  static void expect_curve(Records& example, const std::string& prefix, const SplineCurve& curve) {
    example.expect_printed(prefix + "lamda_distinct", distinct(curve.knots));
    example.expect_printed(prefix + "c", curve.c);
  }
  static void expect_smoothing(Records& example, const std::string& prefix,
                               const SplineCurve& curve, double fp) {
    expect_curve(example, prefix, curve);
    example.expect_printed(prefix + "n", {static_cast<double>(curve.knots.size())});
    example.expect_printed(prefix + "fp", {fp});
  }
  static SplineCurve given(const Records& example) { return {example["lamda"], example["c"]}; }
  static Series table(const Records& example) { return {example["x"], example["f"], {}}; }
};

PUBLISHED_CASE(PublishedCurves, Interpolation) {
  Records& example = open_shared("e01baf");
  const SplineCurve curve = curve_of(run(e01baf({example["x"], example["y"], {}})));
  expect_curve(example, "", curve);
  example.expect_printed("s", values(curve, example["at"]));
}

PUBLISHED_CASE(PublishedCurves, LeastSquares) {
  Records& example = open_shared("e02baf");
  const Series data = {example["x"], example["y"], example["w"]};
  const Call fit = run(e02baf(data, example["lamda_interior"]));
  expect_curve(example, "", curve_of(fit));
  example.expect_printed("s", values(curve_of(fit), example["at"]));
  for (const std::string prefix : {"", "twin_"}) {
    example.expect_printed(prefix + "ss", fit["ss"]);
    example.expect_printed_first(prefix + "residual", less(values(curve_of(fit), data.x), data.y));
  }
}

PUBLISHED_CASE(PublishedCurves, Values) {
  Records& example = open_shared("e02bbf");
  example.expect_printed("s", values(given(example), example["at"]));
}

PUBLISHED_CASE(PublishedCurves, Derivatives) {
  Records& example = open_shared("e02bcf");
  for (const int left : {1, 2}) {
    const Reals s =
        at_each(example["at"], "s", [&](double x) { return e02bcf(given(example), x, left); });
    example.expect_printed(left == 1 ? "s_left" : "s_right", s);
    example.expect_printed(left == 1 ? "twin_s_left" : "twin_s_right", s);
  }
}

PUBLISHED_CASE(PublishedCurves, Integral) {
  Records& example = open_shared("e02bdf");
  example.expect_printed("dint", run(call_on("e02bdf", given(example)))["dint"]);
}

// The two languages' third results differ, so each run takes both.
PUBLISHED_CASE(PublishedCurves, SmoothingWithWarmStarts) {
  Records& example = open_shared("e02bef");
  const Series data = {example["x"], example["y"], example["w"]};
  const auto nest = static_cast<Integer>(example.scalar("nest"));
  Call fit = e02bef(data, 0, nest);
  Nag_Spline spline;
  Nag_Comm state;
  for (const int call : {1, 2, 3}) {
    const std::string prefix = "call_" + std::to_string(call) + "_";
    const double s = example["s"][call - 1];
    fit = fit.with("s", s).with("start", call == 1 ? "C" : "W");
    fit = run_as(face() == 'c' ? 'f' : face(), fit);
    double fp = 0;
    e02bec(call == 1 ? Nag_Cold : Nag_Warm, static_cast<Integer>(data.size()), data.x.data(),
           data.y.data(), data.w.data(), s, nest, &fp, &state, &spline, NAGERR_DEFAULT);
    expect_smoothing(example, call == 3 ? "twin_" + prefix : prefix,
                     {{spline.lamda, spline.lamda + spline.n}, {spline.c, spline.c + spline.n - 4}},
                     fp);
    if (call < 3) expect_smoothing(example, prefix, curve_of(fit), fit.scalar("fp"));
  }
  example.expect_printed_first("call_3_c", fit["c"]);
  for (double* block : {spline.lamda, spline.c, state.nag_w}) NAG_FREE(block);
  NAG_FREE(state.nag_iw);
}

PUBLISHED_CASE(PublishedCurves, ManyPoints) {
  Records& example = open_shared("e02bff");
  const Call fit =
      run(e02bef({example["xdata"], example["ydata"], example["wdata"]},
                 example.scalar("smoothing"), static_cast<Index>(example.scalar("nest"))));
  const Call results = run(e02bff(curve_of(fit), example["x"], 3));
  for (const char* name : {"ixloc", "s"}) example.expect_printed(name, results[name]);
}

PUBLISHED_CASE(PublishedCurves, MonotoneSlopes) {
  Records& example = open_shared("e01bef");
  const Reals d = run(e01bef(table(example)))["d"];
  example.expect_printed("pf", run(e01bff(table(example), d, spaced(example["grid_x"])))["pf"]);
}

PUBLISHED_CASE(PublishedCurves, MonotoneValues) {
  Records& example = open_shared("e01bff");
  example.expect_printed(
      "pf", run(e01bff(table(example), example["d"], spaced(example["grid_x"])))["pf"]);
}

PUBLISHED_CASE(PublishedCurves, MonotoneDerivatives) {
  Records& example = open_shared("e01bgf");
  const Call results = run(e01bgf(table(example), example["d"], spaced(example["grid_x"])));
  for (const char* name : {"pf", "pd"}) example.expect_printed(name, results[name]);
}

PUBLISHED_CASE(PublishedCurves, MonotoneIntegrals) {
  Records& example = open_shared("e01bhf");
  Reals integrals = example["a"];
  std::ranges::transform(integrals, example["b"], integrals.begin(), [&](double a, double b) {
    return run(e01bhf(table(example), example["d"], a, b)).scalar("pint");
  });
  example.expect_printed("pint", integrals);
}

}  // namespace
}  // namespace knotwork::test
