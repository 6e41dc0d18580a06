#include "fit/polynomial/constrained_fits.h"

#include "linalg/scans.h"
#include "linalg/vectors.h"

namespace knotwork {
namespace {

/// The residuals y - a(x). They are set to 0 where the weight is 0, since y need not be finite
/// there.
std::vector<double> errors_of(const Series& a, const PolynomialData& data) {
  std::vector<double> errors(data.x.size());
  evaluate_series(a, data.domain, data.x, errors.data());
  for (Index r = 0; r < std::ssize(errors); ++r)
    errors[r] = data.w[r] == 0 ? 0 : data.y[r] - errors[r];
  return errors;
}

}  // namespace

std::optional<ConstrainedFits> fit_with_conditions(const PolynomialData& data,
                                                   const Conditions& conditions, Index terms) {
  assert(terms > std::ssize(conditions.y));
  const Osculation mu = osculate(conditions, {});
  const Series nu = vanishing_series(conditions);
  const std::vector<double> rest = errors_of(mu.a, data);
  if (mu.ending == Osculation::Ending::overflowed || !all_finite(nu) || !all_finite(rest))
    return {};
  constexpr double hopeless = 1e5;  // an index at which the conditions keep only about three digits
  if (largest_magnitude(mu.indices) > hopeless) return {};

  const Index most_free = terms - std::ssize(conditions.y);
  const ChebyshevProblem problem({data.x, rest, data.w, data.domain}, most_free, nu);
  ConstrainedFits fits;
  for (Index free = 1; free <= most_free; ++free) {
    Series& a = fits.series.emplace_back(product(nu, problem.solution(free)));
    add_multiple(1, mu.a, std::span(a).first(mu.a.size()));
    fits.residual_norms.push_back(problem.residual_norm(free));
    if (!all_finite(a)) return {};
  }
  fits.residuals = errors_of(fits.series.back(), data);
  for (Index r = 0; double& residual : fits.residuals) residual *= data.w[r++];
  if (!all_finite(fits.residual_norms) || !all_finite(fits.residuals)) return {};
  return fits;
}

}  // namespace knotwork
