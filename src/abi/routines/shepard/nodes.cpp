#include "abi/routines/shepard/nodes.h"

namespace knotwork::abi {

Status NamedPlaces::check_finite(Cause cause) const {
  if (places.together != nullptr) {
    return abi::check_finite(cause, {names[0], places.together, places.dimension * places.count});
  }
  for (Index axis = 0; axis < places.dimension; ++axis) {
    if (Status fault = abi::check_finite(cause, {names[axis], places.axes[axis], places.count}))
      return fault;
  }
  return success;
}

Status check_shepard_data(const NamedPlaces& nodes, const double* f) {
  if (Status fault = nodes.check_finite(Cause::coordinate_not_finite)) return fault;
  const Places& places = nodes.places;
  constexpr double widest = 1e150;
  for (Index k = 0; k < places.count; ++k) {
    for (Index axis = 0; axis < places.dimension; ++axis) {
      if (std::abs(places(k, axis) - places(0, axis)) <= widest) continue;
      return Fault(Cause::overflow, "The nodes that start at {} and {} are over {} apart.",
                   nodes.first_coordinate(0), nodes.first_coordinate(k), widest);
    }
  }
  return check_finite(Cause::value_not_finite, {"f", f, places.count});
}

Status check_shepard_fit(const NamedPlaces& nodes, const ShepardFit& fit) {
  if (fit.coincident) {
    const auto [one, other] = *fit.coincident;
    return Fault(
        Cause::equal_nodes,
        "The nodes that start at {} and {} are equal, or within 1e-161, but all must differ.",
        nodes.first_coordinate(one), nodes.first_coordinate(other));
  }
  if (fit.overflows) return shepard_overflow();
  return success;
}

}  // namespace knotwork::abi
