// Renka's Shepard method, in all dimensions.
#pragma once

#include "abi/routines/shepard/nodes.h"

namespace knotwork::abi {

/// The least m, and the defaults and limits of NW and NQ. None of those may exceed m - 1.
struct ShepardRules {
  Index least_m;
  Index default_nw;
  Index default_nq;
  Index most_nw;
  Index most_nq;
};

constexpr ShepardRules rules_in_2d = {6, 19, 13, 40, 40};
constexpr ShepardRules rules_in_3d = {10, 32, 17, 40, 40};
constexpr ShepardRules rules_in_4d = {16, 32, 38, 50, 50};
constexpr ShepardRules rules_in_5d = {23, 32, 50, 50, 70};

struct ShepardData {
  NamedPlaces nodes;
  const double* f;
  std::optional<ShepardRules> fixed_rules = {};  ///< Empty for the routines of any dimension.

  [[nodiscard]] Status check_sizes() const;

  /// For the Fortran routines that take LIQ and LRQ.
  [[nodiscard]] Status check_lengths(Index liq, Index lrq) const;

  [[nodiscard]] Status build(Index nw, Index nq, Integer* iq, double* rq) const;
  [[nodiscard]] Status evaluate(const Integer* iq, const double* rq, const NamedPlaces& points,
                                double* q, const PerPlace<double>& gradients) const;
};

}  // namespace knotwork::abi
