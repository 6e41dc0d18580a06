// Stage one: a polynomial for each chosen triangle, by least squares or from a radial fit.
#pragma once

#include <optional>

#include "base/function_ref.h"
#include "fit/two_stage/local_domain.h"
#include "fit/two_stage/radial_fit.h"

namespace knotwork {

struct LocalRules {
  Index least_points;  ///< See DomainRules.
  Index most_points;
  int starting_degree;  ///< A pure radial fit ignores this and the next.
  double least_singular_value;
  std::optional<RadialRules> radial = {};
};

class LocalStage {
 public:
  /// `level` is 1 for a C1 surface, and 2 for a smoother one.
  LocalStage(CellPoints points, const LocalRules& rules, int level, RadialFit::Review review);

  /// A polynomial for each of the pattern's slots.
  LocalPolynomials fit(const Pattern& pattern);

 private:
  /// Where a local fit is centred, and where its result goes.
  struct Site {
    Place centre;
    double* polynomial;
    std::int8_t* degree;
  };
  class PolynomialQueue;
  class RadialQueue;

  /// Visits the sites of one of a fixed number of batches.
  using SiteSource = FunctionRef<void(Index batch, FunctionRef<void(const Site&)> visit)>;

  /// Selects the points of each site, for a queue that `make_queue()` gives to each batch.
  template <class MakeQueue>
  void fit_sites(int threads, SiteSource sites, double first_radius, MakeQueue make_queue);

  [[nodiscard]] kernels::LocalSettings settings(const Pattern& pattern,
                                                const PointCounts& least_points) const;
  void refit_edges(const Pattern& pattern, LocalPolynomials& polynomials,
                   std::span<const std::int8_t> degrees);

  CellPoints points_;
  LocalRules rules_;
  RadialFit::Review review_;
  int degree_;                         ///< The highest that a result may have.
  std::optional<SampleGrid> samples_;  ///< For radial fits.
  std::optional<PointTree> tree_;      ///< Built when a fit first needs it.
};

}  // namespace knotwork
