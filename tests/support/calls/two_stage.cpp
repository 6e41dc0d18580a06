#include "support/calls/faces.h"

namespace knotwork::test {
namespace {

using namespace fortran;

Argument held(const char* name, Intent intent, const Call& earlier) {
  return {name, intent, name[0] == 'i' ? type_of<Integer>() : Type::real64, earlier[name]};
}

Call make_e02zkf(const std::string& option, const Argument& iopts, const Argument& opts) {
  return {"e02zkf",
          {text("optstr", option), iopts, integer("liopts", 100), opts, integer("lopts", 100)},
          soft(e02zkf_, "optstr")};
}

std::vector<Argument> answer_arguments(const Call& call) {
  return {out<int>("optype"), integer("lcvalue", call.argument("cvalue").size())};
}

std::vector<Call> small_two_stage_calls() {
  Random random(1);
  const Grid grid = random.grid(9, 11, franke, 0.01);
  const Scattered data = random.scattered(90, franke, 0.01);
  const Call call = e02jdf(data, {10, 12, {3, 4}});
  const Call fit = done(call);
  const Call radial = e02jdf(data, {10, 30, {2, 3}, {level_2, "Local Method = RBF"}});
  const Call sextic =
      e02jdf(data, {50,
                    100,
                    {2, 2},
                    {level_2, "Supersmooth C2 = Yes", "Polynomial Starting Degree = 6",
                     "Minimum Singular Value LPA = 0"}});
  return {radial,
          e02jdf(data, {25, 40, {3, 2}, hybrid(3, {"Radial Basis Function = TPS"})}),
          sextic,
          e02jef(done(radial), data.x, data.y),
          e02jff(done(sextic), grid.x, grid.y),
          call,
          e02jef(fit, data.x, data.y),
          e02jff(fit, grid.x, grid.y),
          e02zkf("Minimum Singular Value LPA = 0.5", fit),
          e02zlf("Minimum Singular Value LPA", fit)};
}

std::vector<Call> large_two_stage_calls() {
  Random random(2);
  const Call call =
      e02jdf(random.disc(55'000),
             {20, 100, {47, 41}, {"Averaged Spline = Yes", "Polynomial Starting Degree = 3"}});
  const Call fit = done(call);
  const Call radial =
      e02jdf(random.disc(5'000), {20, 100, {21, 23}, {level_2, "Local Method = RBF"}});
  return {radial,
          e02jdf(random.disc(3'000), {20, 100, {17, 15}, hybrid(2, {level_2})}),
          e02jff(done(radial), evenly(500), evenly(413)),
          call,
          e02jef(fit, random.uniforms(70'001), random.uniforms(70'001)),
          e02jff(fit, evenly(500), evenly(413))};
}

}  // namespace

std::vector<std::string> hybrid(int degree, const std::vector<std::string>& more) {
  std::vector<std::string> all = {"Local Method = Hybrid", "Minimum Singular Value LHA = 1e-3",
                                  "Scaling Coefficient RBF = 0.4",
                                  "Polynomial Starting Degree = " + std::to_string(degree)};
  all.insert(all.end(), more.begin(), more.end());
  return all;
}

Family two_stage_family() {
  return {{{"e02jdf", "n x y f lsminp lsmaxp nxcels nycels lcoefs coefs iopts opts", plain(e02jdc)},
           {"e02jef", "nevalv xevalv yevalv coefs fevalv iopts opts", plain(e02jec)},
           {"e02jff", "nxeval nyeval xevalm yevalm coefs fevalm iopts opts", plain(e02jfc)},
           {"e02zkf", "optstr iopts liopts opts lopts", plain(e02zkc)},
           {"e02zlf", "optstr ivalue rvalue cvalue lcvalue optype iopts opts", plain(e02zlc),
            answer_arguments}},
          small_two_stage_calls,
          large_two_stage_calls};
}

namespace fortran {

Call e02zkf(const std::string& option, const Call& earlier) {
  return make_e02zkf(option, held("iopts", Intent::inout, earlier),
                     held("opts", Intent::inout, earlier));
}

Call e02zlf(const std::string& keyword, const Call& earlier, Index room) {
  return {"e02zlf",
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
  const auto [nx, ny] = settings.cells;
  Index lcoefs = ((nx + 2) * (ny + 2) + 1) / 2 * 10 + 1;
  if (done(e02zlf("Global Smoothing Level", arrays)).count("ivalue") == 2) {
    const bool supersmooth =
        done(e02zlf("Supersmooth C2", arrays, 3)).argument("cvalue").text() == "YES";
    lcoefs = (supersmooth ? 16 : 9) * (nx + 1) * (ny + 1) + 16;
  }
  return {"e02jdf",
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
      {integer("nevalv", x.size()), in("xevalv", x), in("yevalv", y), in("coefs", fit["coefs"]),
       out("fevalv", std::ssize(x)), held("iopts", Intent::in, fit), held("opts", Intent::in, fit)},
      soft(e02jef_)};
}

Call e02jff(const Call& fit, const Reals& x, const Reals& y) {
  return {"e02jff",
          {integer("nxeval", x.size()), integer("nyeval", y.size()), in("xevalm", x),
           in("yevalm", y), in("coefs", fit["coefs"]), out("fevalm", std::ssize(x) * std::ssize(y)),
           held("iopts", Intent::in, fit), held("opts", Intent::in, fit)},
          soft(e02jff_)};
}

}  // namespace fortran
}  // namespace knotwork::test
