#include "fit/polynomial/minimax.h"

#include <limits>

#include "base/scale.h"
#include "fit/polynomial/newton_form.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

/// The indices of `terms + 1` points, in order.
using Reference = std::vector<Index>;

/// An error within 0.1% of its lower bound counts as the least. A gain so small is of no use.
constexpr double near_enough = 1.001;

/// Moves each point to the greatest residual of its sign that lies between its neighbours.
void climb(Reference& reference, std::span<const double> residuals, bool first_is_positive) {
  for (Index k = 0; k < std::ssize(reference); ++k) {
    const double sign = (k % 2 == 0) == first_is_positive ? 1 : -1;
    const Index end = k + 1 < std::ssize(reference) ? reference[k + 1] : std::ssize(residuals);
    for (Index i = k == 0 ? 0 : reference[k - 1] + 1; i < end; ++i) {
      if (sign * residuals[i] > sign * residuals[reference[k]]) reference[k] = i;
    }
  }
}

/// Brings in a point so that the signs still alternate. `like_first` says whether its residual has
/// the sign of the first point's.
void exchange(Reference& reference, Index point, bool like_first) {
  const Index before = count_at_or_below(reference, point);
  const bool like_next = like_first == (before % 2 == 0);
  if (before == 0 && !like_next) {
    std::shift_right(reference.begin(), reference.end(), 1);
    reference.front() = point;
  } else if (before == std::ssize(reference) && like_next) {
    std::shift_left(reference.begin(), reference.end(), 1);
    reference.back() = point;
  } else {
    reference[like_next ? before : before - 1] = point;
  }
}

/// The outcome of the search at one degree.
struct Candidate {
  std::vector<double> powers;

  /// The largest error of those coefficients, rounded as they will be stored.
  double error = std::numeric_limits<double>::infinity();
  double lower_bound = 0;  ///< No polynomial of this degree or less has a smaller error.
};

class Exchange {
 public:
  Exchange(std::span<const double> x, std::span<const double> y, Index most_terms,
           Precision precision)
      : x_(x),
        y_(y),
        precision_(precision),
        size_(scale_of(y).inverse()),
        spread_points_(leja_order(x, most_terms + 1)),
        residuals_(x.size()) {}

  /// An exchange may raise |h| by less than `noise`, the rounding error of a polynomial's value, so
  /// a few steps without visible progress are allowed.
  Candidate search(Index terms) {
    constexpr int patience = 8;
    const double noise =
        8 * static_cast<double>(terms + 1) * std::numeric_limits<double>::epsilon() * size_;
    Reference reference(spread_points_.begin(), spread_points_.begin() + terms + 1);
    std::ranges::sort(reference);
    std::optional<LevelledPolynomial> best;
    double least_error = std::numeric_limits<double>::infinity();
    double lower_bound = 0;
    for (int step = 1, idle = 0; idle < patience && least_error > lower_bound + noise; ++step) {
      const LevelledPolynomial fit = level(reference);
      fit.evaluate(x_, residuals_);
      const std::optional<Index> worst = subtract_from_data();
      if (!worst) break;
      const double residual = residuals_[*worst];
      idle = std::abs(fit.h()) > lower_bound + noise ? 0 : idle + 1;
      lower_bound = std::max(lower_bound, std::abs(fit.h()));
      if (std::abs(residual) < least_error) {
        least_error = std::abs(residual);
        best = fit;
      }
      climb(reference, residuals_, fit.h() >= 0);
      if (!std::ranges::binary_search(reference, *worst)) {
        exchange(reference, *worst, (residual >= 0) == (fit.h() >= 0));
      }
      // Give up if rounding the coefficients of powers of x causes errors far greater than the
      // data.
      if (best && step % patience == 0 && as_powers(*best).error > 100 * (least_error + size_))
        break;
    }
    Candidate found = best ? as_powers(*best) : Candidate();
    found.lower_bound = lower_bound;
    return found;
  }

  /// Whether an error is the least possible. The second term allows for the rounding of the stored
  /// coefficients, and some cancellation between them, where the data are fitted almost exactly.
  [[nodiscard]] bool reaches(double error, double lower_bound) const {
    return error <=
           near_enough * lower_bound + (precision_ == Precision::single ? 1e-6 : 1e-10) * size_;
  }

 private:
  [[nodiscard]] LevelledPolynomial level(const Reference& reference) const {
    std::vector<double> x;
    std::vector<double> y;
    for (const Index i : reference) {
      x.push_back(x_[i]);
      y.push_back(y_[i]);
    }
    return {x, y};
  }

  /// Turns values into residuals. Returns the place of the largest, if all are finite.
  std::optional<Index> subtract_from_data() {
    std::ranges::transform(y_, residuals_, residuals_.begin(), std::minus());
    const std::optional<Interval> extent = finite_extent(residuals_);
    if (!extent) return std::nullopt;
    const double largest = extent->upper > -extent->lower ? extent->upper : extent->lower;
    return std::ranges::find(residuals_, largest) - residuals_.begin();
  }

  /// Powers of x cancel badly at high degrees or far from the origin, so their error is measured
  /// anew.
  Candidate as_powers(const LevelledPolynomial& fit) {
    Candidate found = {fit.powers()};
    for (double& power : found.powers) power = as_stored(power, precision_);
    std::ranges::fill(residuals_, 0);
    for (Index j = std::ssize(found.powers) - 1; j >= 0; --j) {
      const double power = found.powers[j];
      for (Index i = 0; i < std::ssize(x_); ++i) residuals_[i] = residuals_[i] * x_[i] + power;
    }
    if (const auto worst = subtract_from_data()) found.error = std::abs(residuals_[*worst]);
    return found;
  }

  std::span<const double> x_;
  std::span<const double> y_;
  Precision precision_;
  double size_;
  std::vector<Index> spread_points_;  ///< In Leja's order, so any leading part is well spread.
  std::vector<double> residuals_;
};

}  // namespace

// If rounding spoils the coefficients, a lower degree may have a smaller error. Lower degrees are
// tried until their lower bound shows that none can do better.
MinimaxFit fit_minimax(std::span<const double> x, std::span<const double> y, Index terms,
                       Precision precision) {
  assert(1 <= terms && terms < std::ssize(x) && y.size() == x.size() && is_ascending(x));
  Exchange exchange(x, y, terms, precision);
  Candidate best = exchange.search(terms);
  const double lower_bound = best.lower_bound;
  double bound_below = lower_bound;
  for (Index fewer = terms - 1; fewer > 0 && best.error > near_enough * bound_below; --fewer) {
    Candidate other = exchange.search(fewer);
    bound_below = std::max(bound_below, other.lower_bound);
    if (other.error < best.error) best = std::move(other);
  }
  best.powers.resize(terms);
  return {std::move(best.powers), best.error, exchange.reaches(best.error, lower_bound)};
}

}  // namespace knotwork
