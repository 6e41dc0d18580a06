#include <algorithm>

#include "support/calls/faces.h"

namespace knotwork::test {
namespace {

using namespace fortran;

Index panel_count(const Reals& x_knots, const Reals& y_knots) {
  return (std::ssize(x_knots) - 7) * (std::ssize(y_knots) - 7);
}

Nag_2dSpline filled_by_hand(const Frame& frame) {
  return {*frame.at<Integer>("px"),
          frame.or_null(frame.at<double>("lamda")),
          *frame.at<Integer>("py"),
          frame.or_null(frame.at<double>("mu")),
          frame.or_null(frame.at<double>("c")),
          0x5a5a,
          0x5a5a};
}

template <class Function>
Invoker on_spline(Function function) {
  return [=](const Frame& frame, NagError* fail) {
    Nag_2dSpline spline = filled_by_hand(frame);
    frame.invoke(function, &spline, fail);
  };
}

/// Copies out whatever a fit allocated, at the full size of the Fortran arrays, and frees it.
void collect_surface(const Frame& frame, Nag_2dSpline& spline, const char* nx, const char* ny) {
  if (spline.nx != 0) *frame.at<Integer>(nx) = spline.nx;
  if (spline.ny != 0) *frame.at<Integer>(ny) = spline.ny;
  collect(frame, "lamda", spline.lamda);
  collect(frame, "mu", spline.mu);
  collect(frame, "c", spline.c);
}

void invoke_e01dac(const Frame& frame, NagError* fail) {
  Nag_2dSpline spline = {};
  frame.invoke(e01dac, &spline, fail);
  collect_surface(frame, spline, "px", "py");
}

void invoke_e02dcc(const Frame& frame, NagError* fail) {
  Nag_2dSpline spline = {};
  Nag_Comm state = {};
  frame.invoke(e02dcc, &state, &spline, fail);
  collect_surface(frame, spline, "nx", "ny");
  collect(frame, "wrk", state.nag_w);
  collect(frame, "iwrk", state.nag_iw);
}

void invoke_e02ddc(const Frame& frame, NagError* fail) {
  Nag_2dSpline spline = {};
  frame.invoke(e02ddc, &spline, fail);
  collect_surface(frame, spline, "nx", "ny");
}

std::vector<Argument> cold_start(const Call& /*call*/) { return {in<int>("start", int{Nag_Cold})}; }

std::vector<Call> small_bicubic_calls() {
  Random random(1);
  const Grid grid = random.grid(9, 11, franke, 0.01);
  const Scattered data = random.scattered(90, franke, 0.01);
  const Spline spline = random.spline(2, 3);
  return {e01daf(grid),
          e02zaf(data, {0.3, 0.6}, {0.5}),
          e02daf(data, {0.3, 0.6}, {0.5}),
          e02daf(random.scattered(20), {0.3, 0.6}, {0.5}, 1e-6),
          e02def(spline, data.x, data.y),
          e02dbf(spline, data.x, data.y),
          e02dff(spline, grid.x, grid.y),
          e02dhf(spline, grid.x, grid.y, 2, 1),
          e02dcf(grid, 0.1, {13, 15}),
          e02ddf(data, 0.3, {12, 13})};
}

std::vector<Call> large_bicubic_calls() {
  Random random(2);
  const Grid grid = random.grid(500, 413, franke, 0.01);
  const Scattered data = random.scattered(70'001, franke, 0.01);
  const Spline spline = random.spline(20, 30);
  return {e01daf(grid),
          e02zaf(data, even_knots(5), even_knots(9)),
          e02daf(data, {}, {0.5}),
          e02daf(random.disc(55'000), even_knots(20), even_knots(31), 1e-9),
          e02def(spline, data.x, data.y),
          e02dff(spline, grid.x, grid.y),
          e02dhf(spline, grid.x, grid.y, 1, 0),
          e02dcf(grid, 22, {60, 60}),
          e02dcf(random.grid(30'000, 5, franke, 0.01), 16, {60, 9}),
          e02ddf(data, 8, {40, 40})};
}

}  // namespace

Family bicubic_family() {
  return {{{"e01daf", "mx my x y f px py lamda mu c", invoke_e01dac},
           {"e02zaf", "px py lamda mu m x y point", plain(e02zac)},
           {"e02daf", "m x y f w point dl eps sigma rank px py lamda mu c", on_spline(e02dac)},
           {"e02def", "m x y ff px py lamda mu c", on_spline(e02dec)},
           {"e02dff", "mx my x y ff px py lamda mu c", on_spline(e02dfc)},
           {"e02dhf", "mx my x y nux nuy z px py lamda mu c", on_spline(e02dhc)},
           {"e02dcf", "start mx x my y f s nxest nyest fp nx ny lamda mu c wrk iwrk", invoke_e02dcc,
            cold_start},
           {"e02ddf", "start m x y f w s nxest nyest fp rank wrk nx ny lamda mu c", invoke_e02ddc,
            cold_start}},
          small_bicubic_calls,
          large_bicubic_calls};
}

Reals with_unset_ends(const Reals& interior) {
  Reals knots(interior.size() + 8, std::numeric_limits<double>::signaling_NaN());
  std::ranges::copy(interior, knots.begin() + 4);
  return knots;
}

Spline spline_of(const Call& fit) {
  const auto has = [&](const char* name) {
    return std::ranges::count(fit.arguments(), name, &Argument::name) > 0;
  };
  Spline spline = {fit[has("tx") ? "tx" : "lamda"], fit[has("ty") ? "ty" : "mu"], fit["c"]};
  if (has("kx")) {
    spline.x_degree = static_cast<int>(fit.count("kx"));
    spline.y_degree = static_cast<int>(fit.count("ky"));
  }
  if (has("nx")) {
    spline.x_knots.resize(fit.count("nx"));
    spline.y_knots.resize(fit.count("ny"));
    spline.c.resize((fit.count("nx") - spline.x_degree - 1) *
                    (fit.count("ny") - spline.y_degree - 1));
  }
  return spline;
}

namespace fortran {

Call e01daf(const Grid& grid) {
  const Index mx = std::ssize(grid.x);
  const Index my = std::ssize(grid.y);
  return {"e01daf",
          {integer("mx", mx), integer("my", my), in("x", grid.x), in("y", grid.y), in("f", grid.f),
           out<Integer>("px"), out<Integer>("py"), out("lamda", mx + 4), out("mu", my + 4),
           out("c", mx * my), work("wrk")},
          soft(e01daf_)};
}

Call e02zaf(const Scattered& data, const Reals& x_knots, const Reals& y_knots) {
  const Reals lamda = with_unset_ends(x_knots);
  const Reals mu = with_unset_ends(y_knots);
  const Index panels = panel_count(lamda, mu);
  return {"e02zaf",
          {integer("px", lamda.size()), integer("py", mu.size()), in("lamda", lamda), in("mu", mu),
           integer("m", data.size()), in("x", data.x), in("y", data.y),
           out<Integer>("point", data.size() + panels), integer("npoint", data.size() + panels),
           work("adres"), integer("nadres", panels)},
          soft(e02zaf_)};
}

Call e02daf(const Scattered& data, const Reals& x_knots, const Reals& y_knots, double eps) {
  const Call sort = done(e02zaf(data, x_knots, y_knots));
  const Index py = sort.count("py");
  const Index nc = (sort.count("px") - 4) * (py - 4);
  return {"e02daf",
          {sort.argument("m"), sort.argument("px"), sort.argument("py"), in("x", data.x),
           in("y", data.y), in("f", data.f), in("w", data.w), inout("lamda", sort["lamda"]),
           inout("mu", sort["mu"]), in<Integer>("point", sort["point"]), sort.argument("npoint"),
           out("dl", nc), out("c", nc), integer("nc", nc), work("ws"),
           integer("nws", (2 * nc + 1) * (3 * py - 6) - 2), in("eps", eps), out("sigma"),
           out<Integer>("rank")},
          soft(e02daf_)};
}

Call e02def(const Spline& spline, const Reals& x, const Reals& y) {
  return {"e02def",
          {integer("m", x.size()), integer("px", spline.x_knots.size()),
           integer("py", spline.y_knots.size()), in("x", x), in("y", y),
           in("lamda", spline.x_knots), in("mu", spline.y_knots), in("c", spline.c),
           out("ff", std::ssize(x)), work("wrk"), work("iwrk")},
          soft(e02def_)};
}

Call e02dbf(const Spline& spline, const Reals& x, const Reals& y) {
  return {"e02dbf",
          {integer("m", x.size()), integer("px", spline.x_knots.size()),
           integer("py", spline.y_knots.size()), in("x", x), in("y", y), out("ff", std::ssize(x)),
           in("lamda", spline.x_knots), in("mu", spline.y_knots), work("point"),
           integer("npoint", std::ssize(x) + panel_count(spline.x_knots, spline.y_knots)),
           in("c", spline.c), integer("nc", spline.c.size())},
          soft(e02dbf_)};
}

Call e02dff(const Spline& spline, const Reals& x, const Reals& y) {
  const std::size_t by_x = 4 * x.size() + spline.x_knots.size();
  const std::size_t by_y = 4 * y.size() + spline.y_knots.size();
  std::vector<Argument> arguments = e02dhf(spline, x, y, 0, 0).arguments();
  arguments.erase(arguments.end() - 3, arguments.end());
  arguments.insert(arguments.end(), {out("ff", std::ssize(x) * std::ssize(y)), work("wrk"),
                                     integer("lwrk", std::min(by_x, by_y)), work("iwrk"),
                                     integer("liwrk", by_x > by_y ? by_y - 3 * y.size() - 4
                                                                  : by_x - 3 * x.size() - 4)});
  return {"e02dff", arguments, soft(e02dff_)};
}

Call e02dhf(const Spline& spline, const Reals& x, const Reals& y, int nux, int nuy) {
  return {"e02dhf",
          {integer("mx", x.size()), integer("my", y.size()), integer("px", spline.x_knots.size()),
           integer("py", spline.y_knots.size()), in("x", x), in("y", y),
           in("lamda", spline.x_knots), in("mu", spline.y_knots), in("c", spline.c),
           integer("nux", nux), integer("nuy", nuy), out("z", std::ssize(x) * std::ssize(y))},
          soft(e02dhf_)};
}

// Of the smoothing routines' workspace, only the elements that hold state exist.
Call e02dcf(const Grid& grid, double s, Caps caps) {
  const Index mx = std::ssize(grid.x);
  const Index my = std::ssize(grid.y);
  const Index lwrk =
      4 * (mx + my) + 11 * (caps.x + caps.y) + caps.x * my + std::max(my, caps.x) + 54;
  return {
      "e02dcf",
      {text("start", "C"), integer("mx", mx), in("x", grid.x), integer("my", my), in("y", grid.y),
       in("f", grid.f), in("s", s), integer("nxest", caps.x), integer("nyest", caps.y),
       out<Integer>("nx"), out("lamda", caps.x), out<Integer>("ny"), out("mu", caps.y),
       out("c", (caps.x - 4) * (caps.y - 4)), out("fp"), out("wrk", 4), integer("lwrk", lwrk),
       out<Integer>("iwrk", 3), integer("liwrk", 3 + mx + my + caps.x + caps.y)},
      soft(e02dcf_, "start")};
}

Call e02ddf(const Scattered& data, double s, Caps caps) {
  const Index u = caps.x - 4;
  const Index v = caps.y - 4;
  const Index k = std::max(u, v);
  const Index lwrk = (7 * u * v + 25 * k) * (k + 1) + 2 * (u + v + 4 * data.size()) + 23 * k + 56;
  return {"e02ddf",
          {text("start", "C"),
           integer("m", data.size()),
           in("x", data.x),
           in("y", data.y),
           in("f", data.f),
           in("w", data.w),
           in("s", s),
           integer("nxest", caps.x),
           integer("nyest", caps.y),
           out<Integer>("nx"),
           out("lamda", caps.x),
           out<Integer>("ny"),
           out("mu", caps.y),
           out("c", u * v),
           out("fp"),
           out<Integer>("rank"),
           out("wrk", 1),
           integer("lwrk", lwrk),
           out<Integer>("iwrk", 2),
           integer("liwrk", data.size() + 2 * (caps.x - 7) * (caps.y - 7))},
          soft(e02ddf_, "start")};
}

}  // namespace fortran
}  // namespace knotwork::test
