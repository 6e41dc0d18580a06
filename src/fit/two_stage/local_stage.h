// Stage one: a least-squares polynomial around each chosen triangle.
#pragma once

#include <optional>

#include "base/function_ref.h"
#include "fit/two_stage/pattern.h"
#include "fit/two_stage/point_tree.h"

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
  /// Where a local fit is centred, and where its result goes.
  struct Site {
    Place centre;
    LocalPolynomial* polynomial;
    std::int8_t* degree;
  };
  class FitQueue;

  /// Visits the sites of one of a fixed number of batches.
  using SiteSource = FunctionRef<void(Index batch, FunctionRef<void(const Site&)> visit)>;

  void fit_sites(const Pattern& pattern, int threads, SiteSource sites);
  void refit_edges(const Pattern& pattern, std::span<LocalPolynomial> polynomials,
                   std::span<const std::int8_t> degrees);

  CellPoints points_;
  LocalRules rules_;
  std::optional<PointTree> tree_;  ///< Built when a fit first needs it.
};

}  // namespace knotwork
