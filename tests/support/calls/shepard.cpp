#include "support/calls/faces.h"
#include "support/table.h"

namespace knotwork::test {
namespace {

using namespace fortran;

/// The routines for two and three dimensions take an array for each axis.
std::map<std::string, Reals> by_axis(const std::string& routine, const Reals& coordinates,
                                     std::size_t dimension, const char* letters,
                                     const char* together) {
  if (routine[4] > 'h') return {{together, coordinates}};
  std::map<std::string, Reals> axes;
  for (std::size_t i = 0; i < coordinates.size(); ++i)
    axes[{letters[i % dimension]}].push_back(coordinates[i]);
  return axes;
}

std::vector<Call> small_shepard_calls() {
  Random random(1);
  const Call older = e01sef(random.scattered(30), 0, 0);
  std::vector calls = {older, e01sff(done(older), 0.4, 0.5)};
  for (const auto& [routine, d] : std::map<std::string, Index>{
           {"e01sgf", 2}, {"e01tgf", 3}, {"e01tkf", 4}, {"e01tmf", 5}, {"e01zmf", 3}}) {
    calls.push_back(shepard_fit(routine, random.uniforms(25 * d), random.uniforms(25)));
    calls.push_back(shepard_values(done(calls.back()), random.uniforms(3 * d, 0.3, 0.7)));
  }
  return calls;
}

std::vector<Call> large_shepard_calls() {
  Random random(2);
  const Call fit = shepard_fit("e01sgf", random.uniforms(8400), random.uniforms(4200));
  return {fit, shepard_values(done(fit), random.uniforms(8400)),
          e01sef(random.scattered(1100), 0, 0)};
}

}  // namespace

Family shepard_family() {
  return {{{"e01sgf", "m x y f nw nq iq rq", plain(e01sgc)},
           {"e01shf", "m x y f iq rq n u v q qx qy", plain(e01shc)},
           {"e01tgf", "m x y z f nw nq iq rq", plain(e01tgc)},
           {"e01thf", "m x y z f iq rq n u v w q qx qy qz", plain(e01thc)},
           {"e01tkf", "m x f nw nq iq rq", plain(e01tkc)},
           {"e01tlf", "m x f iq rq n xe q qx", plain(e01tlc)},
           {"e01tmf", "m x f nw nq iq rq", plain(e01tmc)},
           {"e01tnf", "m x f iq rq n xe q qx", plain(e01tnc)},
           {"e01zmf", "d m x f nw nq iq rq", plain(e01zmc)},
           {"e01znf", "d m x f iq rq n xe q qx", plain(e01znc)}},
          small_shepard_calls,
          large_shepard_calls};
}

namespace fortran {

Call shepard_fit(const std::string& routine, const Reals& x, const Reals& f) {
  const std::size_t dimension = x.size() / f.size();
  const auto d = static_cast<double>(dimension);
  const auto m = static_cast<double>(f.size());
  std::map<std::string, Reals> inputs = by_axis(routine, x, dimension, "xyz", "x");
  inputs.insert({{"d", {d}},
                 {"m", {m}},
                 {"f", f},
                 {"nw", {0}},
                 {"nq", {0}},
                 {"liq", {2 * m + 1}},
                 {"lrq", {(d + 1) * (d + 2) / 2 * m + 2 * d + 1}}});
  return call_of(routine, inputs);
}

Call shepard_values(const Call& fit, const Reals& points) {
  std::string routine = fit.routine();
  ++routine[4];
  routine[5] = 'f';
  std::map<std::string, Reals> inputs;
  for (const Argument& argument : fit.arguments()) inputs[argument.name()] = argument.values();
  const std::size_t dimension =
      (fit["x"].size() + inputs["y"].size() + inputs["z"].size()) / fit["f"].size();
  inputs.merge(by_axis(routine, points, dimension, "uvw", "xe"));
  inputs.insert({{"n", {static_cast<double>(points.size()) / static_cast<double>(dimension)}},
                 {"liq", count_of(fit["iq"])},
                 {"lrq", count_of(fit["rq"])}});
  return call_of(routine, inputs);
}

Call e01sef(const Scattered& data, double nw, double nq) {
  return call_of("e01sef", {{"m", count_of(data.x)},
                            {"x", data.x},
                            {"y", data.y},
                            {"f", data.f},
                            {"rnw", {0}},
                            {"rnq", {0}},
                            {"nw", {nw}},
                            {"nq", {nq}}});
}

Call e01sff(const Call& fit, double px, double py) {
  return call_of("e01sff", inputs_of(fit, {"m", "x", "y", "f", "rnw", "fnodes"},
                                     {{"px", {px}}, {"py", {py}}}));
}

}  // namespace fortran
}  // namespace knotwork::test
