#pragma once

#include "abi/common/checks.h"
#include "fit/shepard/building.h"

namespace knotwork::abi {

/// Points with the names of their arguments: one name, or one for each axis.
struct NamedPlaces {
  Places places;
  std::array<const char*, 3> names;

  [[nodiscard]] Element first_coordinate(Index point) const {
    return {names[0], places.together != nullptr ? point * places.dimension : point,
            places(point, 0)};
  }
  [[nodiscard]] Status check_finite(Cause cause) const;
};

inline NamedPlaces nodes_of(Index d, Index m, const double* x) { return {{d, m, x}, {"x"}}; }
inline NamedPlaces nodes_of(Index m, const double* x, const double* y, const double* z = nullptr) {
  return {{z != nullptr ? 3 : 2, m, nullptr, {x, y, z}}, {"x", "y", "z"}};
}
inline NamedPlaces points_of(Index d, Index n, const double* xe) { return {{d, n, xe}, {"xe"}}; }
inline NamedPlaces points_of(Index n, const double* u, const double* v, const double* w = nullptr) {
  return {nodes_of(n, u, v, w).places, {"u", "v", "w"}};
}

/// The checks that both builders make: of the data before the fit, and of its faults afterwards.
Status check_shepard_data(const NamedPlaces& nodes, const double* f);
Status check_shepard_fit(const NamedPlaces& nodes, const ShepardFit& fit);

inline Fault shepard_overflow() {
  return {Cause::overflow,
          "A result overflows, or a number at a node that it needs is not finite."};
}

}  // namespace knotwork::abi
