#include "abi/routines/two_stage/two_stage.h"

#include "abi/routines/two_stage/options.h"
#include "abi/stored/two_stage_fit.h"
#include "fit/safeguards/radial_limits.h"
#include "function/staging.h"

namespace knotwork::abi {
namespace {

Status check_scalars(const TwoStageCall& call) {
  const Count n = {"n", call.points.count};
  if (Status fault = check_count(Cause::point_count, n, 2)) return fault;
  if (call.lsminp < 1 || call.lsminp > n.value) {
    return Fault(Cause::local_minimum, "{}, but it must be from 1 to {}.",
                 Count{"lsminp", call.lsminp}, n);
  }
  if (Status fault = check_at_least(Cause::local_maximum, {"lsmaxp", call.lsmaxp}, 1)) return fault;
  for (const Axis axis : both_axes) {
    const Count cells = {axis == x_axis ? "nxcels" : "nycels", call.cells[axis]};
    if (Status fault = check_at_least(Cause::cell_count, cells, 1)) return fault->on(axis);
  }
  return success;
}

int smoothness_of(const OptionState& state) {
  if (state.integer(Setting::smoothing_level) == 1) return 1;
  return state.integer(Setting::supersmooth) != 0 ? 3 : 2;
}

Status check_room(Index lcoefs, const CellGrid& grid) {
  constexpr std::array formulas = {"(((nxcels+2)*(nycels+2)+1)/2)*10+1",
                                   "9*(nxcels+1)*(nycels+1)+16", "16*(nxcels+1)*(nycels+1)+16"};
  return check_length({"lcoefs", lcoefs}, coefs_length(grid), formulas[grid.smoothness - 1]);
}

Status read_method(const OptionState& state, LocalRules& rules) {
  const auto method = static_cast<LocalMethod>(state.integer(Setting::local_method));
  const bool is_hybrid = method == LocalMethod::hybrid;
  if (method != LocalMethod::polynomial) {
    const Index place = state.integer(Setting::radial_function);
    const std::optional<kernels::Radial> function = radial_function_at(place, method);
    if (!function) {
      return Fault(Cause::radial_function,
                   "The option Radial Basis Function = {}, but that cannot be used with Local "
                   "Method = RBF. MQ can.",
                   radial_function_name(place));
    }
    rules.radial = {*function, state.real(Setting::scaling), state.real(Setting::separation),
                    state.integer(Setting::interpolates) != 0, is_hybrid};
    if (!is_hybrid) return success;
  }
  const Index degree = state.integer(Setting::starting_degree);
  const bool only_cubics = smoothness_of(state) == 1 && !is_hybrid;
  if (degree < 0 || degree > (only_cubics ? cubic : kernels::highest_local_degree)) {
    return Fault(Cause::starting_degree,
                 "The option Polynomial Starting Degree = {}, but for a C1 spline it must be from "
                 "0 to 3.",
                 degree);
  }
  rules.starting_degree = static_cast<int>(degree);
  rules.least_singular_value =
      state.real(is_hybrid ? Setting::hybrid_singular_value : Setting::least_singular_value);
  return success;
}

/// The evaluators' intermediate sums are up to a few hundred times the Hermite data.
bool can_be_evaluated(std::span<const double> nodes) {
  constexpr double limit = std::numeric_limits<double>::max() / 1024;
  const std::optional<Interval> extent = finite_extent(nodes);
  return extent && -limit < extent->lower && extent->upper < limit;
}

using Evaluator = bool (*)(const HermiteSurface&, const Coordinates&, std::span<double>);

Status evaluate(const TwoStageArrays& fit, const PerAxis<Array>& coordinates, Evaluator evaluator,
                std::span<double> output) {
  OptionState state;
  if (Status fault = state.load(fit.iopts, fit.opts)) return fault;
  HermiteSurface surface;
  if (Status fault = load_fit(fit.coefs, state, surface)) return fault;
  for (const Axis axis : both_axes) {
    if (Status fault = check_inside(coordinates[axis], surface.grid.box[axis])) {
      return fault->on(axis);
    }
  }
  if (evaluate_if_finite(surface.nodes, output, [&](std::span<double> values) {
        return evaluator(surface, {coordinates[x_axis].values, coordinates[y_axis].values}, values);
      })) {
    return success;
  }
  const Array coefs("coefs", fit.coefs, std::to_address(surface.nodes.end()) - fit.coefs);
  if (Status fault = check_finite(Cause::fit_damaged, coefs)) return fault;
  return Fault(Cause::fit_damaged, "{} is damaged: its values overflow.", Name{"coefs"});
}

}  // namespace

Status TwoStageCall::run(const Policy& policy) const {
  if (Status fault = check_scalars(*this)) return fault;
  OptionState state;
  Status unusable_options = state.load(iopts, opts);
  CellGrid grid = {{}, cells, unusable_options ? 1 : smoothness_of(state)};
  if (Status fault = check_room(lcoefs, grid)) return fault;
  if (unusable_options) return unusable_options;
  if (Status fault = points.measure_spread_box(grid.box)) return fault;
  LocalRules rules = {lsminp, lsmaxp, 0, 0};
  if (Status fault = read_method(state, rules)) return fault;
  const Array values("f", f, points.count);
  if (Status fault = check_finite(Cause::value_not_finite, values)) return fault;

  const Buffer<double> nodes = fit_two_stage(grid, points.view(), values.values, rules,
                                             state.integer(Setting::averaged) != 0, policy);
  if (!can_be_evaluated(nodes.span())) return overflow_fault(values);
  store_fit({grid, nodes.span()}, coefs, state);
  state.store(iopts, opts);
  return success;
}

Status evaluate_two_stage_at_points(const TwoStageArrays& fit, Index nevalv,
                                    PerAxis<const double*> coordinates, double* fevalv) {
  if (Status fault = check_count(Cause::point_count, {"nevalv", nevalv}, 1)) return fault;
  return evaluate(
      fit,
      {Array("xevalv", coordinates[x_axis], nevalv), Array("yevalv", coordinates[y_axis], nevalv)},
      evaluate_points, std::span(fevalv, nevalv));
}

Status evaluate_two_stage_on_mesh(const TwoStageArrays& fit, PerAxis<Index> counts,
                                  PerAxis<const double*> lines, double* fevalm) {
  const auto [nx, ny] = counts;
  if (Status fault =
          check_counts(Cause::point_count, {Count{"nxeval", nx}, Count{"nyeval", ny}}, 1)) {
    return fault;
  }
  return evaluate(fit, {Array("xevalm", lines[x_axis], nx), Array("yevalm", lines[y_axis], ny)},
                  evaluate_grid, std::span(fevalm, nx * ny));
}

}  // namespace knotwork::abi
