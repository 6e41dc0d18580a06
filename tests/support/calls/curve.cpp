#include "support/calls/faces.h"

namespace knotwork::test {
namespace {

using namespace fortran;

Nag_Spline curve_by_hand(const Frame& frame) {
  return {*frame.at<Integer>("ncap7"), frame.or_null(frame.at<double>("lamda")),
          frame.or_null(frame.at<double>("c")), 0x5a5a, 0x5a5a};
}

template <class Function>
Invoker on_curve(Function function) {
  return [=](const Frame& frame, NagError* fail) {
    Nag_Spline spline = curve_by_hand(frame);
    frame.invoke(function, &spline, fail);
  };
}

void invoke_e01bac(const Frame& frame, NagError* fail) {
  Nag_Spline spline = {};
  frame.invoke(e01bac, &spline, fail);
  if (spline.c != nullptr) std::copy_n(spline.c, spline.n - 4, frame.at<double>("c"));
  NAG_FREE(spline.c);
  collect(frame, "lamda", spline.lamda);
}

void invoke_e02bac(const Frame& frame, NagError* fail) {
  Nag_Spline spline = {*frame.at<Integer>("ncap7"), frame.or_null(frame.at<double>("lamda")),
                       nullptr, 0, 0};
  frame.invoke(e02bac, &spline, fail);
  collect(frame, "c", spline.c);
}

void invoke_e02bec(const Frame& frame, NagError* fail) {
  Nag_Spline spline = {};
  Nag_Comm state = {};
  frame.invoke(e02bec, &state, &spline, fail);
  if (spline.n != 0) {
    *frame.at<Integer>("n") = spline.n;
    std::copy_n(spline.lamda, spline.n, frame.at<double>("lamda"));
    std::copy_n(spline.c, spline.n - 4, frame.at<double>("c"));
  }
  NAG_FREE(spline.lamda);
  NAG_FREE(spline.c);
  collect(frame, "wrk", state.nag_w);
  collect(frame, "iwrk", state.nag_iw);
}

void invoke_e02bdc(const Frame& frame, NagError* fail) {
  Nag_Spline spline = curve_by_hand(frame);
  frame.invoke(e02bdc, &spline, frame.at<double>("dint"), fail);
}

void invoke_e02bfc(const Frame& frame, NagError* fail) {
  Nag_Spline spline = curve_by_hand(frame);
  const auto number = [&](const char* name) { return *frame.at<Integer>(name); };
  frame.invoke(e02bfc, &spline, *frame.at<Nag_DerivType>("deriv"), Nag_FALSE, frame.at<double>("x"),
               frame.at<Integer>("ixloc"), number("nx"), frame.at<double>("s"), number("lds"),
               frame.at<Integer>("iwrk"), number("liwrk"), fail);
}

std::vector<Argument> curve_start(const Call& call) {
  return {in<int>("start", call.argument("start").text()[0] == 'C' ? int{Nag_Cold} : 0)};
}

std::vector<Argument> side_argument(const Call& call) {
  return {in<int>("derivs", int{call.count("left") == 1 ? Nag_LeftDerivs : Nag_RightDerivs})};
}

std::vector<Argument> vector_modes(const Call& call) {
  const Index start = call.count("start");
  const Index deriv = call.count("deriv");
  return {in<int>("start", start > 2 && start < 10
                               ? 0
                               : Nag_SplineVectorSort_Sorted + start % 10 + 3 * (start / 10)),
          in<int>("deriv", Nag_NoDerivs + 2 * std::abs(deriv) - (deriv < 0 ? 1 : 0))};
}

std::vector<Argument> spline_arguments(const SplineCurve& curve, std::vector<Argument> more) {
  more.insert(more.begin(),
              {integer("ncap7", curve.knots.size()), in("lamda", curve.knots), in("c", curve.c)});
  return more;
}

std::vector<Argument> hermite_arguments(const Series& data, std::vector<Argument> more) {
  more.insert(more.begin(), {integer("n", data.size()), in("x", data.x), in("f", data.y)});
  return more;
}

std::vector<Call> small_curve_calls() {
  Random random(1);
  const Series data = random.series(70, 0.01);
  const SplineCurve curve = curve_of(done(e02baf(data, {0.2, 0.5, 0.6})));
  const Reals d = done(e01bef(data))["d"];
  const Reals at = random.uniforms(19);
  return {e01baf(data),
          e02baf(data, {0.2, 0.5, 0.6}),
          e02bef(data, 0.01, 74),
          e02bbf(curve, 0.55),
          e02bcf(curve, 0.55, 1),
          call_on("e02bdf", curve),
          e02bff(curve, at, -3),
          e02bff(curve, random.uniforms(300), 3, 1).with("ixloc", Reals(300, 5)),
          e01bef(data),
          e01bef(random.series(300, 0.01)),
          e01bff(data, d, random.uniforms(300)),
          e01bgf(data, d, at),
          e01bhf(data, d, 0.1, 0.9)};
}

std::vector<Call> large_curve_calls() {
  Random random(2);
  const Series data = random.series(70'001, 0.01);
  const Call fit = e02baf(data, even_knots(50));
  const Reals at = random.uniforms(50'001);
  return {fit, e02bef(data, 7.8, 500), e02bff(curve_of(done(fit)), at, 2), e01bef(data),
          e01bgf(data, done(e01bef(data))["d"], at)};
}

}  // namespace

Family curve_family() {
  return {{{"e01baf", "m x y lamda c", invoke_e01bac},
           {"e02baf", "m x y w ss ncap7 lamda c", invoke_e02bac},
           {"e02bef", "start m x y w s nest fp n lamda c wrk iwrk", invoke_e02bec, curve_start},
           {"e02bbf", "x s ncap7 lamda c", on_curve(e02bbc)},
           {"e02bcf", "derivs x s ncap7 lamda c", on_curve(e02bcc), side_argument},
           {"e02bdf", "dint ncap7 lamda c", invoke_e02bdc},
           {"e02bff", "start deriv x ixloc nx s lds iwrk liwrk ncap7 lamda c", invoke_e02bfc,
            vector_modes},
           {"e01bef", "n x f d", plain(e01bec)},
           {"e01bff", "n x f d m px pf", plain(e01bfc)},
           {"e01bgf", "n x f d m px pf pd", plain(e01bgc)},
           {"e01bhf", "n x f d a b pint", plain(e01bhc)}},
          small_curve_calls,
          large_curve_calls};
}

SplineCurve curve_of(const Call& fit) {
  const Reals knots = fit["lamda"];
  const Index count = fit.routine().starts_with("e02be") ? fit.count("n") : std::ssize(knots);
  return {first(knots, count), first(fit["c"], count - 4)};
}

Call call_on(const std::string& routine, const SplineCurve& curve,
             std::map<std::string, Reals> inputs) {
  inputs.insert({{"ncap7", one(curve.knots.size())}, {"lamda", curve.knots}, {"c", curve.c}});
  return call_of(routine, inputs);
}

namespace fortran {

Call e01baf(const Series& data) {
  const Index m = data.size();
  return {"e01baf",
          {integer("m", m), in("x", data.x), in("y", data.y), out("lamda", m + 4), out("c", m + 4),
           integer("lck", m + 4), work("wrk"), integer("lwrk", 6 * m + 16)},
          soft(e01baf_)};
}

Call e02baf(const Series& data, const Reals& interior_knots) {
  const Reals lamda = with_unset_ends(interior_knots);
  return {"e02baf",
          {integer("m", data.size()), integer("ncap7", lamda.size()), in("x", data.x),
           in("y", data.y), in("w", data.w), inout("lamda", lamda), work("work1"), work("work2"),
           out("c", std::ssize(lamda) - 4), out("ss")},
          soft(e02baf_)};
}

Call e02bef(const Series& data, double s, Index nest) {
  return {"e02bef",
          {text("start", "C"), integer("m", data.size()), in("x", data.x), in("y", data.y),
           in("w", data.w), in("s", s), integer("nest", nest), out<Integer>("n"),
           out("lamda", nest), out("c", nest), out("fp"), out("wrk", 2),
           integer("lwrk", 4 * data.size() + 16 * nest + 41), out<Integer>("iwrk", 2)},
          soft(e02bef_, "start")};
}

Call e02bbf(const SplineCurve& curve, double x) {
  return {"e02bbf", spline_arguments(curve, {in("x", x), out("s")}), soft(e02bbf_)};
}

Call e02bcf(const SplineCurve& curve, double x, int left) {
  return {"e02bcf", spline_arguments(curve, {in("x", x), integer("left", left), out("s", 4)}),
          soft(e02bcf_)};
}

Call e02bff(const SplineCurve& curve, const Reals& x, int deriv, int start) {
  const Index nx = std::ssize(x);
  const Reals unset(nx * (std::abs(deriv) + 1), Argument::unset);
  std::vector<Argument> arguments = spline_arguments(
      curve, {integer("deriv", deriv), integer("xord", 0), in("x", x),
              start % 10 == 0 ? out<Integer>("ixloc", nx) : inout<Integer>("ixloc", Reals(nx)),
              integer("nx", nx), inout("s", unset), integer("lds", nx),
              start < 10 ? inout<Integer>("iwrk", {Argument::unset}) : work("iwrk"),
              integer("liwrk", start < 10 ? 3 * nx + 3 : 0)});
  arguments.insert(arguments.begin(), integer("start", start));
  return {"e02bff", arguments, soft(e02bff_)};
}

Call e01bef(const Series& data) {
  return {"e01bef", hermite_arguments(data, {out("d", data.size())}), soft(e01bef_)};
}

Call e01bff(const Series& data, const Reals& d, const Reals& px) {
  const Index m = std::ssize(px);
  return {"e01bff",
          hermite_arguments(data, {in("d", d), integer("m", m), in("px", px), out("pf", m)}),
          soft(e01bff_)};
}

Call e01bgf(const Series& data, const Reals& d, const Reals& px) {
  std::vector<Argument> arguments = e01bff(data, d, px).arguments();
  arguments.push_back(out("pd", std::ssize(px)));
  return {"e01bgf", arguments, soft(e01bgf_)};
}

Call e01bhf(const Series& data, const Reals& d, double a, double b) {
  return {"e01bhf", hermite_arguments(data, {in("d", d), in("a", a), in("b", b), out("pint")}),
          soft(e01bhf_)};
}

}  // namespace fortran
}  // namespace knotwork::test
