#include "fit/polynomial/osculation.h"

#include <utility>

#include "base/double_double.h"
#include "fit/polynomial/newton_form.h"
#include "linalg/scans.h"
#include "linalg/vectors.h"

namespace knotwork {
namespace {

/// A point in the normalised variable t, and where its conditions are in y.
struct Site {
  double t;
  Range conditions;
};

/// The sites in Leja's order, in which Newton's form is stable.
std::vector<Site> sites_of(const Conditions& given) {
  std::vector<Site> sites;
  for (Index i = 0, first = 0; i < std::ssize(given.x); first += given.orders[i++] + 1) {
    sites.push_back({normalised(given.domain, given.x[i]), {first, first + given.orders[i] + 1}});
  }
  std::ranges::sort(sites, {}, &Site::t);
  std::vector<double> t(sites.size());
  std::ranges::transform(sites, t.begin(), &Site::t);
  std::vector<Site> ordered(sites.size());
  std::ranges::transform(leja_order(t, std::ssize(t)), ordered.begin(),
                         [&](Index i) { return sites[i]; });
  return ordered;
}

/// The series a times 2 (t - root). The factor 2 keeps a long product of these near 1 on [-1, 1].
Series times_twice_t_less(std::span<const double> a, double root) {
  return product(a, std::array{-4 * root, 2.0});
}

/// `y` has derivatives with respect to t. Each step takes one value c at a site r, and replaces the
/// function g by (g - c) / (2 (t - r)) in the Taylor series at every site.
Series newton_series(std::vector<Site> sites, std::vector<double> y) {
  for (const Site& site : sites) {
    double factorial = 1;
    for (Index k = 1; k < site.conditions.size(); ++k) {
      y[site.conditions.first + k] /= factorial *= static_cast<double>(k);
    }
  }
  std::vector<std::pair<double, double>> terms;
  while (!sites.empty()) {
    for (Site& taken : sites) {
      const double c = y[taken.conditions.first++];
      terms.emplace_back(c, taken.t);
      for (const Site& site : sites) {
        double carried = c;
        for (Index j = site.conditions.first; j < site.conditions.end; ++j) {
          y[j] = &site == &taken ? y[j] / 2 : (y[j] - carried) / (2 * (site.t - taken.t));
          carried = 2 * y[j];
        }
      }
    }
    std::erase_if(sites, [](const Site& site) { return site.conditions.size() == 0; });
  }
  Series a = {2 * terms.back().first};
  for (auto term = terms.rbegin() + 1; term != terms.rend(); ++term) {
    a = times_twice_t_less(a, term->second);
    a[0] += 2 * term->first;
  }
  return a;
}

/// Clenshaw's recurrence, in twice the working precision.
DoubleDouble precise_value(std::span<const DoubleDouble> a, double t) {
  DoubleDouble next;
  DoubleDouble after_next;
  for (Index j = std::ssize(a) - 1; j > 0; --j) {
    after_next = std::exchange(next, 2 * t * next + (a[j] - after_next));
  }
  return t * next + (0.5 * a[0] - after_next);
}

/// The greatest term of the data's Taylor series, at a step of about half the gap between sites.
double size_of_data(std::span<const Site> sites, std::span<const double> y) {
  double size = 0;
  for (const Site& site : sites) {
    double factor = 1;
    for (Index k = 0; k < site.conditions.size(); ++k) {
      size = std::max(size, factor * std::abs(y[site.conditions.first + k]));
      factor /= static_cast<double>((k + 1) * std::ssize(sites));
    }
  }
  return size;
}

/// Finds the residuals of a series as it will be stored, with respect to t, and its indices. Huge
/// coefficients would excuse any residual, so they may excuse the loss of only half the digits.
Osculation judged(Series a, std::span<const Site> sites, std::span<const double> y,
                  const Refinement& refinement) {
  const double accuracy = refinement.accuracy;
  for (double& term : a) {
    if (fits_in_float(term)) term = as_stored(term, refinement.precision);
  }
  double greatest_size = size_of_data(sites, y) / std::sqrt(accuracy);
  Osculation result = {std::move(a), std::vector<double>(y.size()), {}};
  std::vector<DoubleDouble> terms(y.size());
  for (Index j = 0; const double term : result.a) terms[j++] = {term};
  double size = 0;
  for (Index order = 0;; ++order) {
    double sum = 0;
    for (const DoubleDouble& term : terms) sum += std::abs(term.high);
    size = std::min(std::max(size, sum), greatest_size);
    greatest_size *= static_cast<double>((order + 1) * std::ssize(sites));
    std::vector<double> shares;
    for (const Site& site : sites) {
      const Index j = site.conditions.first + order;
      if (j >= site.conditions.end) continue;
      result.residuals[j] = (DoubleDouble{y[j]} - precise_value(terms, site.t)).high;
      shares.push_back(size == 0 ? 0 : result.residuals[j] / size);
    }
    if (shares.empty()) return result;
    result.indices.push_back(length_of(shares) / std::sqrt(shares.size()) / accuracy);

    std::vector<DoubleDouble> slope(terms.size() + 1);
    for (Index j = std::ssize(terms) - 1; j > 0; --j) {
      slope[j - 1] = slope[j + 1] + 2 * static_cast<double>(j) * terms[j];
    }
    std::copy_n(slope.begin(), terms.size(), terms.begin());
  }
}

/// Multiplies each k-th derivative by unit^k, one factor at a time, since the power may overflow.
void change_variable(std::span<const Site> sites, double unit, std::span<double> y) {
  for (const Site& site : sites) {
    for (Index from = site.conditions.first + 1; from < site.conditions.end; ++from) {
      for (Index j = from; j < site.conditions.end; ++j) y[j] *= unit;
    }
  }
}

}  // namespace

Osculation osculate(const Conditions& conditions, const Refinement& refinement) {
  assert(!conditions.x.empty() && conditions.orders.size() == conditions.x.size());
  assert(conditions.domain.length() > 0 && refinement.accuracy > 0);
  using Ending = Osculation::Ending;
  const std::vector<Site> sites = sites_of(conditions);
  std::vector<double> y(conditions.y.begin(), conditions.y.end());
  change_variable(sites, conditions.domain.length() / 2, y);
  const Scale scale = scale_of(y);
  for (double& value : y) value *= scale.factor();

  constexpr Index futile = 100;  // a refinement that converges at all needs far fewer iterations
  Osculation latest = judged(newton_series(sites, y), sites, y, refinement);
  Osculation best = latest;
  Ending ending = Ending::out_of_iterations;
  Index iterations = 1;
  for (Index extra = 0; iterations < std::min(refinement.most, futile); ++iterations) {
    const double worst = largest_magnitude(best.indices);
    if (worst == 0 || (worst < 1 && extra++ == refinement.extra)) break;
    Series next = newton_series(sites, latest.residuals);
    if (!(sum_of_magnitudes(next) <= sum_of_magnitudes(latest.a))) {
      ending = Ending::diverged;
      break;
    }
    add_multiple(1, latest.a, next);
    latest = judged(std::move(next), sites, y, refinement);
    if (largest_magnitude(latest.indices) < worst) best = latest;
  }

  for (double& term : best.a) term = scale.undo(term);
  for (double& residual : best.residuals) residual = scale.undo(residual);
  change_variable(sites, 2 / conditions.domain.length(), best.residuals);
  best.iterations = iterations;
  if (all_finite(best.a) && all_finite(best.residuals) && all_finite(best.indices)) {
    best.ending = largest_magnitude(best.indices) < 1 ? Ending::accurate : ending;
  }
  return best;
}

Series vanishing_series(const Conditions& conditions) {
  Series a = {2};
  for (const Site& site : sites_of(conditions)) {
    for (Index k = 0; k < site.conditions.size(); ++k) a = times_twice_t_less(a, site.t);
  }
  return a;
}

}  // namespace knotwork
