#include "abi/routines/shepard/one_radius.h"

#include "function/shepard/interpolant.h"
#include "geometry/hull.h"

namespace knotwork::abi {
namespace {

struct Radii {
  double influence;
  double fit;
};

Status check_plane_nodes(const NamedPlaces& nodes) {
  const Count m = {"m", nodes.places.count};
  if (m.value <= longest_array / 6) return check_at_least(Cause::point_count, m, 3);
  return Fault(Cause::point_count, "{}, but it can be at most {}.", m, longest_array / 6);
}

}  // namespace

// A program sets either the radii or the counts, so the others must not be read.
Status build_with_one_radius(const NamedPlaces& nodes, const double* f, double* rnw, double* rnq,
                             const Integer* nw, const Integer* nq, double* fnodes, Integer* minnq) {
  if (Status fault = check_plane_nodes(nodes)) return fault;
  const bool are_given = !(*rnq <= 0);
  if (are_given && !(0 < *rnw && *rnw <= *rnq && std::isfinite(*rnq))) {
    return Fault(Cause::radius, "{} and {}, but they must be finite, with 0 < {} <= {}.",
                 Real{"rnw", *rnw}, Real{"rnq", *rnq}, Name{"rnw"}, Name{"rnq"});
  }
  if (!are_given && *nq > 0 && (*nw <= 0 || *nw > *nq)) {
    return Fault(Cause::neighbour_count, "{}, but it must be from 1 to {}.", Count{"nw", *nw},
                 Count{"nq", *nq});
  }
  if (Status fault = check_shepard_data(nodes, f)) return fault;

  // A default radius would hold a given count of nodes, if they were spread evenly over a disc.
  const double half = are_given ? 0 : diameter(convex_hull(nodes.places)) / 2;
  const auto holding = [&](Index count) {
    return half * std::sqrt(static_cast<double>(count) / static_cast<double>(nodes.places.count));
  };
  const Radii radii = are_given ? Radii{*rnw, *rnq}
                                : Radii{holding(*nq > 0 ? *nw : 9), holding(*nq > 0 ? *nq : 18)};
  const ShepardFit fit = fit_with_one_radius(nodes.places, f, radii.fit, caller_precision, fnodes);
  if (Status fault = check_shepard_fit(nodes, fit)) return fault;
  if (!are_given) {
    *rnw = radii.influence;
    *rnq = radii.fit;
  }
  *minnq = static_cast<Integer>(fit.fewest_neighbours);
  return success;
}

Status value_with_one_radius(const NamedPlaces& nodes, const double* f, double rnw,
                             const double* fnodes, double px, double py, double* pf) {
  if (Status fault = check_plane_nodes(nodes)) return fault;
  for (const Real& number : {Real{"px", px}, Real{"py", py}, Real{"rnw", rnw}}) {
    if (Status fault = check_finite(Cause::point_not_finite, number)) return fault;
  }
  const std::optional<double> value =
      evaluate_with_one_radius(nodes.places, f, fnodes, std::max(rnw, 0.0), {px, py});
  if (value && !std::isfinite(*value)) return shepard_overflow();
  *pf = value.value_or(0);
  if (value) return success;
  return Fault(Cause::extrapolation, "{} and {} are at least {} from every node.", Real{"px", px},
               Real{"py", py}, Real{"rnw", rnw})
      .with_result();
}

}  // namespace knotwork::abi
