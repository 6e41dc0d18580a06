// Stage one: a least-squares polynomial around each chosen triangle.
#pragma once

#include <optional>

#include "fit/two_stage/nearest_points.h"
#include "fit/two_stage/pattern.h"

namespace knotwork {

struct LocalRules {
  Index least_points;  ///< With fewer nearby, a fit takes this many nearest. At most the total.
  Index most_points;   ///< Otherwise, more than this are thinned.
  int starting_degree;
  double least_singular_value;
};

class LocalStage {
 public:
  LocalStage(CellPoints points, const LocalRules& rules)
      : points_(std::move(points)), rules_(rules) {}

  /// Fills the pattern's slots.
  void fit(const Pattern& pattern, std::span<LocalPolynomial> polynomials);

 private:
  CellPoints points_;
  LocalRules rules_;
  std::optional<NearestPoints> nearest_;  ///< Built when a fit first needs it.
};

}  // namespace knotwork
