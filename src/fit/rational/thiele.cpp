#include "fit/rational/thiele.h"

#include <array>

#include "function/polynomial/rational.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

/// A point that has not been taken, and the value that the rest of the fraction must have there.
struct Pending {
  Index i;
  double tail;

  /// The numerators and denominators of the last two convergents there.
  std::array<double, 2> p = {};
  std::array<double, 2> q = {};

  void extend(double term) {
    const double next = q[1] + term * q[0];
    const double factor = Scale(std::max(std::abs(next), std::abs(q[1]))).factor();
    p = {factor * p[1], factor * (p[1] + term * p[0])};
    q = {factor * q[1], factor * next};
  }
};

/// Which point is taken next: the one that gives the median coefficient, or the one that is missed
/// by the greatest share of its value, or by most. The last two start from the least value.
enum class PointRule { median, greatest_share, greatest_error };

/// A coefficient, and the place among the pending points of the one that offers it.
using Offer = std::pair<double, Index>;

/// Among equal coefficients it takes the first, so the choice does not depend on the standard
/// library.
Offer median_of(std::vector<Offer> offers) {
  assert(!offers.empty());
  const auto middle = offers.begin() + std::ssize(offers) / 2;
  std::ranges::nth_element(offers, middle);
  Offer median = *middle;
  for (const Offer& offer : offers) {
    if (offer.first == median.first) median = std::min(median, offer);
  }
  return median;
}

class FractionBuilder {
 public:
  /// An error below `noise`, as a share of the largest value, needs no further term.
  FractionBuilder(std::span<const double> x, std::span<const double> f, Precision precision,
                  double noise)
      : x_(x), f_(f), precision_(precision), noise_(noise), size_(largest_magnitude(f)) {}

  ContinuedFraction build(PointRule rule) {
    fraction_ = {};
    pending_.clear();
    std::vector<Offer> offers;
    for (Index i = 0; i < std::ssize(x_); ++i) {
      pending_.push_back({i, f_[i]});
      offers.emplace_back(f_[i], i);
    }
    const auto magnitude = [](Offer offer) { return std::abs(offer.first); };
    take(rule == PointRule::median ? median_of(offers) : std::ranges::min(offers, {}, magnitude));
    const double first = fraction_.a[0];
    for (Pending& point : pending_) point = {point.i, point.tail - first, {1, first}, {0, 1}};

    double least = noise_ * (rule == PointRule::median ? size_ : std::abs(first));
    const auto is_met = [&](const Pending& point) { return miss(fraction_, point.i) <= noise_; };
    for (; !std::ranges::all_of(pending_, is_met); least = noise_) {
      const double node = fraction_.u.back();
      offers.clear();
      for (Index place = 0; Pending & point : pending_) {
        point.tail = std::abs(point.tail) <= least ? 0 : point.tail / (x_[point.i] - node);
        if (std::isfinite(point.tail) && point.tail != 0) offers.emplace_back(point.tail, place);
        ++place;
      }
      if (offers.empty()) break;
      take(rule == PointRule::median ? median_of(offers) : worst_missed(offers, rule));
      for (Pending& point : pending_) {
        point.tail = fraction_.a.back() / point.tail - 1;
        if (rule != PointRule::median) point.extend(fraction_.a.back() * (x_[point.i] - node));
      }
    }
    for (const Pending& point : pending_) fraction_.u.push_back(x_[point.i]);
    return std::move(fraction_);
  }

  /// The error at point i, as a share of the largest value. It is infinite at a pole.
  [[nodiscard]] double miss(const ContinuedFraction& fraction, Index i) const {
    const auto value = continued_fraction_at(fraction.a, fraction.u.data(), x_[i], noise_);
    if (!value || std::isnan(*value)) return std::numeric_limits<double>::infinity();
    return *value == f_[i] ? 0 : std::abs(*value - f_[i]) / size_;
  }

 private:
  [[nodiscard]] Offer worst_missed(const std::vector<Offer>& offers, PointRule rule) const {
    return std::ranges::max(offers, {}, [&](Offer offer) {
      const Pending& point = pending_[offer.second];
      const double f = f_[point.i];
      return std::abs(point.p[1] / point.q[1] - f) /
             (rule == PointRule::greatest_share && f != 0 ? std::abs(f) : size_);
    });
  }

  void take(Offer offer) {
    fraction_.a.push_back(as_stored(offer.first, precision_));
    fraction_.u.push_back(x_[pending_[offer.second].i]);
    pending_.erase(pending_.begin() + offer.second);
  }

  std::span<const double> x_;
  std::span<const double> f_;
  Precision precision_;
  double noise_;
  double size_;
  ContinuedFraction fraction_;
  std::vector<Pending> pending_;
};

}  // namespace

ContinuedFraction interpolate_rationally(std::span<const double> x, std::span<const double> f,
                                         Precision precision) {
  assert(!x.empty() && x.size() == f.size());
  // As shares of the largest value: an error below `noise` is put down to rounding. An error above
  // `allowance`, where about half the digits are lost, is a failure.
  const double noise = precision == Precision::single ? 1e-6 : 1e-13;
  const double allowance = precision == Precision::single ? 1e-4 : 1e-8;
  FractionBuilder builder(x, f, precision, noise);
  ContinuedFraction best;
  double least_miss = 0;
  for (const PointRule rule :
       {PointRule::median, PointRule::greatest_share, PointRule::greatest_error}) {
    ContinuedFraction fraction = builder.build(rule);
    double worst = 0;
    for (Index i = 0; i < std::ssize(x); ++i) {
      const double miss = builder.miss(fraction, i);
      worst = std::max(worst, miss);
      if (miss > allowance && !fraction.missed) fraction.missed = i;
    }
    if (best.a.empty() || worst < least_miss) {
      best = std::move(fraction);
      least_miss = worst;
    }
    if (least_miss <= noise) break;
  }
  return best;
}

}  // namespace knotwork
