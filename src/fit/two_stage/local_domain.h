// Which points a local fit takes.
//
// A disc around the centre grows by half until it holds enough. That factor, like the first radius
// of one cell, was fitted to NAG's plots. They show neither crowded discs nor voids, so the rest is
// our own. A first disc with too many points is thinned evenly. A disc that reaches a track or a
// cluster by growing can catch thousands, whose far side says little about the centre. So if a
// grown disc has too many, or would be over 8 cells in radius, the fit takes the nearest points.
#pragma once

#include "fit/two_stage/nearest_points.h"

namespace knotwork {

struct DomainRules {
  double first_radius;
  Index least_points;  ///< At most the total.
  Index most_points;

  /// A grown disc with more than this keeps its `least_points` nearest. The bound holds however
  /// large `most_points` is, or the time would be quadratic on clusters.
  [[nodiscard]] Index most_when_grown() const {
    return std::clamp(most_points, least_points, std::max<Index>(100, 4 * least_points));
  }
};

/// Finds domains by scanning the cells around the centre, which is quickest where it works.
class NearDomains {
 public:
  NearDomains(const CellPoints& points, const DomainRules& rules)
      : points_(points), rules_(rules) {}

  /// False if the scan would be long. The domain is then one for FarDomains.
  [[nodiscard]] bool select(Place centre, Selection& selection);

 private:
  [[nodiscard]] bool grow(Place centre, Selection& selection) const;

  const CellPoints& points_;
  DomainRules rules_;
  Selection crowd_;
};

/// Finds any domain that must grow, in a time that hardly depends on what its disc holds.
/// Neighbouring centres should come together.
class FarDomains {
 public:
  FarDomains(const PointTree& tree, const DomainRules& rules)
      : points_(tree.points()),
        rules_(rules),
        nearest_(tree, rules.least_points),
        disc_(tree, rules.most_when_grown()) {}

  void select(Place centre, Selection& selection);

 private:
  const CellPoint* points_;
  DomainRules rules_;
  NearestPoints nearest_;
  NearestPoints disc_;
  Bounds crowd_;  ///< Around too many points, so a disc that covers it needs no search.
};

}  // namespace knotwork
