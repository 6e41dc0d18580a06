#include "support/calls/faces.h"
#include "support/table.h"

namespace knotwork::test {
namespace {

using namespace fortran;

std::vector<Call> small_triangle_calls() {
  Random random(1);
  const Scattered data = random.scattered(40);
  const Call fit = done(e01saf(data));
  return {e01eaf(data),
          e01ebf(data, fit["triang"], random.uniforms(9, 0.4, 0.6), random.uniforms(9, 0.4, 0.6)),
          e01saf(data), e01sbf(fit, 0.45, 0.55)};
}

std::vector<Call> large_triangle_calls() {
  Random random(2);
  const Scattered data = random.scattered(3000);
  return {e01ebf(data, done(e01eaf(data))["triang"], random.uniforms(9001, 0.1, 0.9),
                 random.uniforms(9001, 0.1, 0.9))};
}

}  // namespace

Family triangle_family() {
  return {{{"e01eaf", "n x y triang", plain(e01eac)},
           {"e01ebf", "m n x y f triang px py pf", plain(e01ebc)},
           {"e01saf", "m x y f triang grads", plain(e01sjc), {}, "e01sjc"},
           {"e01sbf", "m x y f triang grads px py pf", plain(e01skc), {}, "e01skc"}},
          small_triangle_calls,
          large_triangle_calls};
}

namespace fortran {

Call e01eaf(const Scattered& data) {
  return call_of("e01eaf", {{"n", count_of(data.x)}, {"x", data.x}, {"y", data.y}});
}

Call e01ebf(const Scattered& data, const Reals& triang, const Reals& px, const Reals& py) {
  return call_of("e01ebf", {{"m", count_of(px)},
                            {"n", count_of(data.x)},
                            {"x", data.x},
                            {"y", data.y},
                            {"f", data.f},
                            {"triang", triang},
                            {"px", px},
                            {"py", py}});
}

Call e01saf(const Scattered& data) {
  return call_of("e01saf", {{"m", count_of(data.x)}, {"x", data.x}, {"y", data.y}, {"f", data.f}});
}

Call e01sbf(const Call& fit, double px, double py) {
  return call_of("e01sbf", inputs_of(fit, {"m", "x", "y", "f", "triang", "grads"},
                                     {{"px", {px}}, {"py", {py}}}));
}

}  // namespace fortran
}  // namespace knotwork::test
