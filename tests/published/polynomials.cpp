// Every printed figure of NAG's examples for polynomials, sorts and constants.
#include "nag.h"
#include "published/example.h"

namespace knotwork::test {
namespace {

using namespace fortran;

class PublishedPolynomials : public PublishedExample {
 protected:
  static Polynomial given(const Records& example) {
    return {example["a"], example.scalar("xmin"), example.scalar("xmax")};
  }
  static Reals values(const Polynomial& series, const Reals& points) {
    return at_each(points, "result", [&](double x) { return e02akf(series, x); });
  }
  static void expect_minimax(Records& example, const Call& fit) {
    for (const char* name : {"a", "ref"}) example.expect_printed(name, fit[name]);
    const Reals a = fit["a"];
    Reals fitted;
    Reals residuals;
    for (const double x : evenly(11)) {
      fitted.push_back(std::accumulate(a.rbegin(), a.rend(), 0.0,
                                       [&](double sum, double term) { return sum * x + term; }));
      residuals.push_back(fitted.back() - std::exp(x));
    }
    example.expect_printed("fit", fitted);
    example.expect_printed("residual", residuals);
  }
  static void join(Reals& whole, const Reals& part) {
    whole.insert(whole.end(), part.begin(), part.end());
  }
};

PUBLISHED_CASE(PublishedPolynomials, SurfaceOnLines) {
  Records& example = open_shared("e02caf");
  const Lines lines = {example["m"],
                       example["y"],
                       example["xmin"],
                       example["xmax"],
                       {example["x"], example["f"], example["w"]}};
  const Reals a = run(e02caf(lines, 3, 2))["a"];
  Reals fitted;
  for (std::size_t s = 0; s < lines.m.size(); ++s) {
    const Call line =
        e02cbf({a, lines.xmin[s], lines.xmax[s]}, 3, lines.points.x, lines.y[s], lines.y.back());
    const auto before = static_cast<double>(fitted.size());
    const Reals ff = run(line.with("mfirst", before + 1).with("mlast", before + lines.m[s]))["ff"];
    std::ranges::copy_if(ff, std::back_inserter(fitted),
                         [](double f) { return f != Argument::unset; });
  }
  example.expect_printed("fit", fitted);
  for (const char* name : {"a", "twin_a_five_decimals"}) example.expect_printed(name, a);
  for (const char* name : {"residual", "twin_residual"})
    example.expect_printed(name, less(fitted, lines.points.y));
}

PUBLISHED_CASE(PublishedPolynomials, SurfaceValues) {
  Records& example = open_shared("e02cbf");
  const double ymax = example.scalar("ymax");
  example.expect_printed("y", example["y"]);
  example.expect_printed("ff", at_each(example["y"], "ff", [&](double y) {
                           return e02cbf(given(example), 3, example["x"], y, ymax);
                         }));
  Reals twin;
  for (const int s : {0, 1, 2}) {
    const Polynomial line = {example["twin_a"], example["twin_xmin"][s], example["twin_xmax"][s]};
    const Reals x = first(example["twin_x"], static_cast<Index>(example["twin_mlast"][s]));
    join(twin, run(e02cbf(line, 3, x, example["twin_y"][s], ymax))["ff"]);
  }
  example.expect_printed("twin_ff", twin);
}

PUBLISHED_CASE(PublishedPolynomials, EveryDegree) {
  Records& example = open_shared("e02adf");
  const Series data = {example["x"], example["y"], example["w"]};
  const Call fit = run(e02adf(data, 3));
  Reals triangle;
  for (Index degree = 0; degree <= 3; ++degree) join(triangle, row_of(fit, degree));
  example.expect_printed("a", triangle);

  const Polynomial highest = {row_of(fit, 3), data.x.front(), data.x.back()};
  Reals midpoints;
  for (Index i = 1; i < data.size(); ++i) midpoints.push_back((data.x[i - 1] + data.x[i]) / 2);
  example.expect_printed("fit", values(highest, data.x));
  example.expect_printed("fit_midpoints", values(highest, midpoints));
  for (const std::string prefix : {"", "twin_"}) {
    example.expect_printed(prefix + "s", fit["s"]);
    example.expect_printed_first(prefix + "residual", less(values(highest, data.x), data.y));
  }
}

PUBLISHED_CASE(PublishedPolynomials, NormalisedValues) {
  Records& example = open_shared("e02aef");
  example.expect_printed(
      "p", at_each(example["xcap"], "p", [&](double t) { return e02aef(example["a"], t); }));
}

PUBLISHED_CASE(PublishedPolynomials, Values) {
  Records& example = open_shared("e02akf");
  example.expect_printed("result", values(given(example), example["x"]));
}

PUBLISHED_CASE(PublishedPolynomials, Derivatives) {
  Records& example = open_shared("e02ahf");
  Polynomial series = given(example);
  for (const char* name : {"first_derivative", "second_derivative"}) {
    series.a = run(e02ahf(series))["adif"];
    example.expect_printed(name, values(series, example["x"]));
  }
}

PUBLISHED_CASE(PublishedPolynomials, Integral) {
  Records& example = open_shared("e02ajf");
  Polynomial series = given(example);
  series.a = run(e02ajf(series, example.scalar("qatm1")))["aintc"];
  example.expect_printed("integral_0_to_2", less(values(series, {2}), values(series, {0})));
}

PUBLISHED_CASE(PublishedPolynomials, Minimax) {
  Records& example = open_shared("e02alf");
  expect_minimax(example, run(e02alf({example["x"], example["y"], {}}, 5)));
}

PUBLISHED_CASE(PublishedPolynomials, OlderMinimax) {
  Records& example = open_shared("e02acf", 1e-5);  // powers of x are ill-conditioned
  expect_minimax(example, run(e02acf({example["x"], example["y"], {}}, 5)));
}

PUBLISHED_CASE(PublishedPolynomials, Aitken) {
  Records& example = open_shared("e01aaf");
  example.expect_printed("c", run(e01aaf(example["a"], example["b"], example.scalar("x")))["c"]);
}

PUBLISHED_CASE(PublishedPolynomials, Sort) {
  Records& example = open_shared("m01caf");
  example.expect_printed("rv", run(m01caf(example["rv"], "Ascending"))["rv"]);
}

PUBLISHED_CASE(PublishedPolynomials, Ranks) {
  Records& example = open_shared("m01daf");
  example.expect_printed("irank", run(m01daf(example["rv"], "Ascending"))["irank"]);
}

PUBLISHED_CASE(PublishedPolynomials, Rearrangement) {
  Records& example = open_shared("m01eaf");
  const Reals ranks = run(m01daf(example["column1"], "Ascending"))["irank"];
  for (const char* name : {"column1", "column2", "column3"})
    example.expect_printed(name, run(m01eaf(example[name], ranks))["rv"]);
}

PUBLISHED_CASE(PublishedPolynomials, InversePermutation) {
  Records& example = open_shared("m01zaf");
  const Reals rows = run(m01zaf(example["iperm"]))["iperm"];
  for (const char* name : {"column1", "column2", "column3"}) {
    Reals column;
    for (const double row : rows) column.push_back(example[name][static_cast<Index>(row) - 1]);
    example.expect_printed(name, column);
  }
}

PUBLISHED_CASE(PublishedPolynomials, MachineConstants) {
  Records& example = open_shared("x02ajf");
  for (const Call& call : constant_calls()) {
    // NAG's figures are for 32-bit integers.
    const bool is_wider = call.routine() == "x02bbf" && sizeof(Integer) == 8;
    if (!example.has("printed_" + call.routine())) continue;
    const Reals found = run_as('f', call)["value"];
    const Reals value =
        is_wider ? Reals{static_cast<double>(x02bbf_(nullptr) >> (8 * sizeof(Integer) - 32))}
                 : found;
    example.expect_printed(call.routine(), value);
  }
}

}  // namespace
}  // namespace knotwork::test
