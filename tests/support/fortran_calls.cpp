#include "support/fortran_calls.h"

#include <algorithm>

#include "knotwork_pda.h"
#include "nag_fortran.h"
#include "support/heap.h"

namespace knotwork::test {
namespace {

thread_local std::vector<std::string> printed_lines;

template <class Number>
Argument integer(const char* name, Number value) {
  return in<Integer>(name, value);
}

/// Calls with IFAIL = -1, then the lengths of the named strings, and keeps any message.
template <class Routine, class... Strings>
Call::Body soft(Routine routine, Strings... strings) {
  return [=](Frame& frame) {
    Integer ifail = frame.silent ? 1 : -1;
    printed_lines.clear();
    frame.invoke(routine, &ifail, Charlen{frame.length(strings)}...);
    if (ifail != 0) {
      for (const std::string& line : printed_lines)
        frame.message += line.substr(line.starts_with(" **") ? 3 : 0);
    }
    return static_cast<int>(ifail);
  };
}

template <class Routine>
Call::Body pda(Routine routine) {
  return [=](Frame& frame) {
    int ier = 99;
    frame.invoke(routine, &ier);
    return ier;
  };
}

Index panel_count(const Reals& x_knots, const Reals& y_knots) {
  return (std::ssize(x_knots) - 7) * (std::ssize(y_knots) - 7);
}

Argument held(const char* name, Intent intent, const Call& earlier) {
  return {name, intent, name[0] == 'i' ? type_of<Integer>() : Type::real64, earlier[name]};
}

Call make_e02zkf(const std::string& option, const Argument& iopts, const Argument& opts) {
  return {"e02zkf",
          {{11, 12, 13, 14, 15, 16, 17, 21, 31, 51}},
          {text("optstr", option), iopts, integer("liopts", 100), opts, integer("lopts", 100)},
          soft(e02zkf_, "optstr")};
}

std::vector<Argument> matrix_arguments(const Reals& matrix, Index rows) {
  return {text("matrix", "General"), text("diag", " "),
          integer("m", rows),        integer("n", std::ssize(matrix) / rows),
          in("a", matrix),           integer("lda", rows)};
}

}  // namespace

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

std::vector<std::string> take_printed_lines() { return std::exchange(printed_lines, {}); }

namespace fortran {

Call e01daf(const Grid& grid) {
  const Index mx = std::ssize(grid.x);
  const Index my = std::ssize(grid.y);
  return {"e01daf",
          {{1, 2, 3}},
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
          {{1, 2}},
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
          {{1, 2, 3, 4, 5}},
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
          {{1, 2, 3}},
          {integer("m", x.size()), integer("px", spline.x_knots.size()),
           integer("py", spline.y_knots.size()), in("x", x), in("y", y),
           in("lamda", spline.x_knots), in("mu", spline.y_knots), in("c", spline.c),
           out("ff", std::ssize(x)), work("wrk"), work("iwrk")},
          soft(e02def_)};
}

Call e02dbf(const Spline& spline, const Reals& x, const Reals& y) {
  return {"e02dbf",
          {{1, 2, 3}},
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
  return {"e02dff", {{1, 2, 3, 4}}, arguments, soft(e02dff_)};
}

Call e02dhf(const Spline& spline, const Reals& x, const Reals& y, int nux, int nuy) {
  return {"e02dhf",
          {{1, 2, 3, 4, 5, 6}},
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
      {{1, 2, 3}, {4, 5}},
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
          {{1, 2}, {3, 4, 5, 6, 7}},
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

Call e02zkf(const std::string& option, const Call& earlier) {
  return make_e02zkf(option, held("iopts", Intent::inout, earlier),
                     held("opts", Intent::inout, earlier));
}

Call e02zlf(const std::string& keyword, const Call& earlier, Index room) {
  return {"e02zlf",
          {{11, 61}, {41}},
          {text("optstr", keyword), out<Integer>("ivalue"), out("rvalue"),
           Argument("cvalue", Intent::out, std::string(room, '#')), out<Integer>("optype"),
           held("iopts", Intent::in, earlier), held("opts", Intent::in, earlier)},
          soft(e02zlf_, "optstr", "cvalue")};
}

Call options(const std::vector<std::string>& settings) {
  Call call =
      done(make_e02zkf("Initialize = e02jdf", out<Integer>("iopts", 100), out("opts", 100)));
  for (const std::string& setting : settings) call = done(e02zkf(setting, call));
  return call;
}

Call e02jdf(const Scattered& data, const TwoStageSettings& settings) {
  const Call arrays = options(settings.options);
  const Index lcoefs = ((settings.cells.x + 2) * (settings.cells.y + 2) + 1) / 2 * 10 + 1;
  return {"e02jdf",
          {{2, 4, 5, 6, 7, 8, 9, 11, 12, 21}},
          {integer("n", data.size()), in("x", data.x), in("y", data.y), in("f", data.f),
           integer("lsminp", settings.lsminp), integer("lsmaxp", settings.lsmaxp),
           integer("nxcels", settings.cells.x), integer("nycels", settings.cells.y),
           integer("lcoefs", lcoefs), out("coefs", lcoefs), held("iopts", Intent::inout, arrays),
           held("opts", Intent::inout, arrays)},
          soft(e02jdf_)};
}

Call e02jef(const Call& fit, const Reals& x, const Reals& y) {
  return {
      "e02jef",
      {{2, 9, 10, 13, 14}},
      {integer("nevalv", x.size()), in("xevalv", x), in("yevalv", y), in("coefs", fit["coefs"]),
       out("fevalv", std::ssize(x)), held("iopts", Intent::in, fit), held("opts", Intent::in, fit)},
      soft(e02jef_)};
}

Call e02jff(const Call& fit, const Reals& x, const Reals& y) {
  return {"e02jff",
          {{2, 3, 9, 10, 13, 14}},
          {integer("nxeval", x.size()), integer("nyeval", y.size()), in("xevalm", x),
           in("yevalm", y), in("coefs", fit["coefs"]), out("fevalm", std::ssize(x) * std::ssize(y)),
           held("iopts", Intent::in, fit), held("opts", Intent::in, fit)},
          soft(e02jff_)};
}

Call x04caf(const Reals& matrix, Index rows, const std::string& title) {
  std::vector<Argument> arguments = matrix_arguments(matrix, rows);
  arguments.push_back(text("title", title));
  return {"x04caf", {{1, 2, 3}}, arguments, soft(x04caf_, "matrix", "diag", "title")};
}

Call x04cbf(const Reals& matrix, Index rows, const std::string& form) {
  std::vector<Argument> arguments = matrix_arguments(matrix, rows);
  arguments.insert(
      arguments.end(),
      {text("form", form), text("title", "A"), text("labrow", "I"), text("rlabs", "    "),
       text("labcol", "I"), text("clabs", "    "), integer("ncols", 80), integer("indent", 0)});
  const Call::Body body = [](Frame& frame) {
    Integer ifail = 1;
    printed_lines.clear();
    constexpr Charlen label_length = 4;
    frame.invoke(x04cbf_, &ifail, frame.length("matrix"), frame.length("diag"),
                 frame.length("form"), frame.length("title"), Charlen{1}, label_length, Charlen{1},
                 label_length);
    return static_cast<int>(ifail);
  };
  return {"x04cbf", {{1, 2, 3, 4, 5, 6, 7}}, arguments, body};
}

Call pda_surfit(const Scattered& data, int kx, int ky, double s, Caps caps, bool wide) {
  const Index u = caps.x - kx - 1;
  const Index v = caps.y - ky - 1;
  const Index ne = std::max(caps.x, caps.y);
  const Index bx = kx * v + ky + 1;
  const Index by = ky * u + kx + 1;
  const Index b1 = std::min(bx, by);
  const Index b2 = bx <= by ? b1 + v - ky : b1 + u - kx;
  const Index km = std::max(kx, ky) + 1;
  const Index lwrk1 =
      u * v * (2 + b1 + b2) + 2 * (u + v + km * (data.size() + ne) + ne - kx - ky) + b2 + 1;
  const auto length = [&](const char* name, Index value) {
    return wide ? in<std::int64_t>(name, value) : in<int>(name, value);
  };
  Codes codes = {{10}, {1, 2, 3, 4, 5}, 10};
  for (int rank = 1; rank <= u * v; ++rank) codes.warnings.insert(-rank);
  return {wide ? "pda8_surfit" : "pda_surfit",
          codes,
          {in<int>("iopt", 0),
           length("m", data.size()),
           in<float>("x", data.x),
           in<float>("y", data.y),
           in<float>("z", data.f),
           in<float>("w", data.w),
           in<float>("xb", 0),
           in<float>("xe", 1),
           in<float>("yb", 0),
           in<float>("ye", 1),
           in<int>("kx", kx),
           in<int>("ky", ky),
           in<float>("s", s),
           in<int>("nxest", caps.x),
           in<int>("nyest", caps.y),
           in<int>("nmax", ne),
           in<float>("eps", 1e-12),
           out<int>("nx"),
           out<float>("tx", ne),
           out<int>("ny"),
           out<float>("ty", ne),
           out<float>("c", u * v),
           out<float>("fp"),
           out<float>("wrk1", u * v + 1),
           length("lwrk1", lwrk1),
           work("wrk2"),
           length("lwrk2", u * v * (b2 + 1) + b2),
           work("iwrk"),
           length("kwrk", data.size() + (u - kx) * (v - ky))},
          wide ? pda(pda8_surfit_) : pda(pda_surfit_)};
}

Call pda_bispev(const Spline& spline, const Reals& x, const Reals& y) {
  return {"pda_bispev",
          {{10}, {}, 10},
          {in<float>("tx", spline.x_knots), in<int>("nx", spline.x_knots.size()),
           in<float>("ty", spline.y_knots), in<int>("ny", spline.y_knots.size()),
           in<float>("c", spline.c), in<int>("kx", spline.x_degree), in<int>("ky", spline.y_degree),
           in<float>("x", x), in<int>("mx", x.size()), in<float>("y", y), in<int>("my", y.size()),
           out<float>("z", std::ssize(x) * std::ssize(y)), work("wrk"),
           in<int>("lwrk", x.size() * (spline.x_degree + 1) + y.size() * (spline.y_degree + 1)),
           work("iwrk"), in<int>("kwrk", x.size() + y.size())},
          pda(pda_bispev_)};
}

}  // namespace fortran
}  // namespace knotwork::test

// Like many old programs, the tests bring their own x04baf. tests/legacy exercises the real one.
void x04baf_(const Integer* /*nout*/, const char* rec, Charlen length_rec) {
  const knotwork::test::OutsideLibrary outside;
  knotwork::test::printed_lines.emplace_back(rec, length_rec);
}
