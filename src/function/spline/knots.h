// Knots of one axis. With degree k and knots t, interval i is [t[k+i], t[k+i+1]), and B-splines i
// to i+k are the ones alive on it. The last interval that is not empty also holds its right end.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "base/interval.h"
#include "kernels/kernels.h"

namespace knotwork {

using kernels::max_degree;
using kernels::max_order;

/// Ascending knots that belong to someone else, with a domain that is not empty.
struct KnotsView {
  std::span<const double> t;
  int degree;

  [[nodiscard]] int order() const { return degree + 1; }
  [[nodiscard]] Index basis_count() const { return std::ssize(t) - order(); }
  [[nodiscard]] Index interval_count() const { return basis_count() - degree; }
  [[nodiscard]] Interval domain() const { return {t[degree], t[basis_count()]}; }
  [[nodiscard]] Interval interval(Index i) const { return {t[degree + i], t[order() + i]}; }
  [[nodiscard]] std::span<const double> interior() const {
    return t.subspan(order(), interval_count() - 1);
  }

  /// Whether the knots are as this type requires, and span a finite distance.
  [[nodiscard]] bool is_sound() const {
    return kernels::active().is_ascending(t.data(), std::ssize(t)) &&
           std::isfinite(t.back() - t.front()) && domain().length() > 0;
  }

  /// The interior knots short of the end of the domain. Counting those at or below a point of the
  /// domain gives its interval.
  [[nodiscard]] std::span<const double> breaks() const {
    std::span<const double> inside = interior();
    while (!inside.empty() && inside.back() == domain().upper) {
      inside = inside.first(inside.size() - 1);
    }
    return inside;
  }

  /// The interval of a point of the domain.
  [[nodiscard]] Index locate(double x) const { return count_at_or_below(breaks(), x); }
};

/// Knots whose ends have full multiplicity.
class Knots {
 public:
  Knots(Interval domain, int degree, std::span<const double> interior = {}) : degree_(degree) {
    assert(1 <= degree && degree <= max_degree);
    assert(std::ranges::is_sorted(interior));
    t_.reserve(interior.size() + 2 * static_cast<std::size_t>(degree + 1));
    t_.assign(degree + 1, domain.lower);
    t_.insert(t_.end(), interior.begin(), interior.end());
    t_.insert(t_.end(), degree + 1, domain.upper);
  }

  [[nodiscard]] KnotsView view() const { return {t_, degree_}; }
  [[nodiscard]] Index size() const { return std::ssize(t_); }

  void insert(double knot) { t_.insert(std::ranges::upper_bound(t_, knot), knot); }

 private:
  std::vector<double> t_;
  int degree_;
};

}  // namespace knotwork
