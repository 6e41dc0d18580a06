// Every printed figure of NAG's examples for the rest of the two chapters.
#include <numbers>

#include "published/example.h"

namespace knotwork::test {
namespace {

using namespace fortran;

class PublishedApproximation : public PublishedExample {
 protected:
  static void expect_exponentials(Records& example, Call (*solver)(const Rows&),
                                  const std::string& norm) {
    Rows rows;
    for (const double t : example["t"]) {
      rows.push_back({std::exp(t), std::exp(-t), 1, example["b"][rows.size()]});
    }
    const Call fit = run(solver(rows));
    for (const char* name : {"x", "irank", "iter"}) example.expect_printed(name, fit[name]);
    for (const std::string prefix : {"", "twin_"}) example.expect_printed(prefix + norm, fit[norm]);
  }
  static Call pade(const Records& example) {
    return run(e02raf(example["c"], static_cast<Index>(example.scalar("ia")),
                      static_cast<Index>(example.scalar("ib"))));
  }
};

PUBLISHED_CASE(PublishedApproximation, Everett) {
  Records& example = open_shared("e01abf");
  example.expect_printed("g", run(e01abf(example["a"], example.scalar("p")))["g"]);
}

PUBLISHED_CASE(PublishedApproximation, Derivatives) {
  Records& example = open_shared("e01aef");
  const Call fit = run(e01aef(
      {example["x"], example["ip"], example["y"], example.scalar("xmin"), example.scalar("xmax")}));
  const Reals wrk = fit["wrk"];
  const auto residuals = wrk.begin() + 1 + static_cast<Index>(largest(example["ip"]));
  example.expect_printed("a", fit["a"]);
  example.expect_printed("twin_residual", {residuals, residuals + std::ssize(example["y"])});
}

PUBLISHED_CASE(PublishedApproximation, ChebyshevPoints) {
  Records& example = open_shared("e02aff");
  const Reals a = run(e02aff(example["f"]))["a"];
  example.expect_printed("a", a);
  example.expect_printed("fit", at_each(evenly(std::ssize(a), 0, std::numbers::pi), "p",
                                        [&](double angle) { return e02aef(a, std::cos(angle)); }));
}

PUBLISHED_CASE(PublishedApproximation, FixedValues) {
  Records& example = open_shared("e02agf");
  const Derivatives fixed = {example["xf"], example["ip"], example["yf"], example.scalar("xmin"),
                             example.scalar("xmax")};
  const auto degree = static_cast<Index>(example.scalar("kplus1")) - 1;
  const Call fit = run(e02agf({example["x"], example["y"], example["w"]}, fixed, degree));
  Reals a;
  for (Index j = 0; j <= degree; ++j) a.push_back(fit["a"][j * (degree + 1) + degree]);
  const Reals fitted = at_each(example["x"], "result", [&](double x) {
    return e02akf({a, fixed.xmin, fixed.xmax}, x);
  });
  const bool in_c = fit.routine() == "e02agc";
  const Reals stored = fit[in_c ? "resid" : "wrk"];
  example.expect_printed("np1", {in_c ? fit.scalar("n") + 1 : fit.scalar("np1")});
  example.expect_printed("s", {fit["s"][degree - 1], fit["s"][degree]});
  example.expect_printed("a", a);
  example.expect_printed("fit", fitted);
  example.expect_printed("residual", less(fitted, example["y"]));
  example.expect_printed("twin_residual",
                         mapped({stored.end() - std::ssize(fitted), stored.end()}, -1));
}

// Our order of the points was fitted to this example, which is therefore no evidence for it.
PUBLISHED_CASE(PublishedApproximation, ContinuedFraction) {
  Records& example = open_shared("e01raf");
  const Call fit = run(e01raf(example["x"], example["f"]));
  example.expect_printed("m", fit["m"]);
  for (const char* name : {"a", "u"}) example.expect_printed_first(name, fit[name]);
}

PUBLISHED_CASE(PublishedApproximation, FractionValue) {
  Records& example = open_shared("e01rbf");
  example.expect_printed("f", run(e01rbf(example["a"], example["u"], example.scalar("x")))["f"]);
}

PUBLISHED_CASE(PublishedApproximation, Pade) {
  Records& example = open_shared("e02raf");
  const Call fit = pade(example);
  for (const std::string prefix : {"", "twin_"}) {
    for (const char* name : {"a", "b"}) example.expect_printed(prefix + name, fit[name]);
  }
}

PUBLISHED_CASE(PublishedApproximation, PadeValues) {
  Records& example = open_shared("e02rbf");
  const Call fit = pade(example);
  example.expect_printed("ans", at_each(example["at"], "ans",
                                        [&](double x) { return e02rbf(fit["a"], fit["b"], x); }));
}

PUBLISHED_CASE(PublishedApproximation, YieldCurve) {
  Records& example = open_shared("e01cff");
  const Reals comm = run(e01cef(example["x"], example["y"], example.scalar("lam")))["comm"];
  const Call rates = run(e01cff(comm, spaced(example["grid_x"])));
  for (const char* name : {"val", "fwd"}) example.expect_printed_first(name, rates[name]);
}

PUBLISHED_CASE(PublishedApproximation, LeastSum) {
  expect_exponentials(open_shared("e02gaf"), e02gaf, "resid");
}
PUBLISHED_CASE(PublishedApproximation, LeastLargest) {
  expect_exponentials(open_shared("e02gcf"), e02gcf, "resmax");
}

PUBLISHED_CASE(PublishedApproximation, RisingCubic) {
  Records& example = open_shared("e02gbf");
  Rows values;
  Rows slopes;
  for (const double t : example["t"]) {
    values.push_back({1, t, t * t, t * t * t, example["y"][values.size()]});
    slopes.push_back({0, 1, 2 * t, 3 * t * t, 0});
  }
  const Call fit = run(e02gbf(values, slopes));
  for (const char* name : {"x", "el1n"}) example.expect_printed(name, fit[name]);
}

}  // namespace
}  // namespace knotwork::test
