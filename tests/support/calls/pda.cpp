#include "support/calls/faces.h"

namespace knotwork::test {
namespace {

using namespace fortran;

template <class Routine>
Call::Body pda(Routine routine) {
  return [=](Frame& frame) {
    int ier = 99;
    frame.invoke(routine, &ier);
    return ier;
  };
}

std::vector<Call> small_pda_calls() {
  Random random(1);
  const Grid grid = random.grid(9, 11, franke, 0.01);
  const Scattered data = random.scattered(90, franke, 0.01);
  return {pda_surfit(data, 2, 3, 0.3, {12, 13}), pda_surfit(data, 5, 1, 0.3, {15, 13}, true),
          pda_bispev(random.spline(2, 3, 2, 5), grid.x, grid.y)};
}

std::vector<Call> large_pda_calls() {
  Random random(2);
  return {pda_surfit(random.scattered(40'001, franke, 0.01), 2, 4, 9, {30, 30}),
          pda_bispev(random.spline(20, 30, 2, 5), evenly(500), evenly(413))};
}

}  // namespace

Family pda_family() { return {{}, small_pda_calls, large_pda_calls}; }

namespace fortran {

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
  return {wide ? "pda8_surfit" : "pda_surfit",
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
