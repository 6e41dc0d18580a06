#include "fit/rational/thiele.h"

#include "function/polynomial/rational.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

/// A point that has not been taken, and the value that the rest of the fraction must have there.
struct Pending {
  Index i;
  double tail;
};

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

}  // namespace

ContinuedFraction interpolate_rationally(std::span<const double> x, std::span<const double> f,
                                         Precision precision) {
  assert(!x.empty() && x.size() == f.size());
  // As shares of the largest value: an error below `noise` is put down to rounding, and needs no
  // further term. An error above `allowance`, where about half the digits are lost, is a failure.
  const double noise = precision == Precision::single ? 1e-6 : 1e-13;
  const double allowance = precision == Precision::single ? 1e-4 : 1e-8;
  const double size = largest_magnitude(f);
  ContinuedFraction fraction;
  const auto meets = [&](Index i, double tolerance) {
    const auto value = continued_fraction_at(fraction.a, fraction.u.data(), x[i], noise);
    return value && std::abs(*value - f[i]) <= tolerance * size;
  };
  std::vector<Pending> pending;
  const auto take = [&](std::vector<Offer> offers) {
    const auto [coefficient, place] = median_of(std::move(offers));
    fraction.a.push_back(as_stored(coefficient, precision));
    fraction.u.push_back(x[pending[place].i]);
    pending.erase(pending.begin() + place);
  };

  std::vector<Offer> offers;
  for (Index i = 0; i < std::ssize(x); ++i) {
    pending.push_back({i, f[i]});
    offers.emplace_back(f[i], i);
  }
  take(std::move(offers));
  for (Pending& point : pending) point.tail -= fraction.a[0];

  while (
      !std::ranges::all_of(pending, [&](const Pending& point) { return meets(point.i, noise); })) {
    const double least = fraction.a.size() == 1 ? noise * size : noise;
    const double node = fraction.u.back();
    offers = {};
    for (Index place = 0; auto& [i, tail] : pending) {
      tail = std::abs(tail) <= least ? 0 : tail / (x[i] - node);
      if (std::isfinite(tail) && tail != 0) offers.emplace_back(tail, place);
      ++place;
    }
    if (offers.empty()) break;
    take(std::move(offers));
    for (Pending& point : pending) point.tail = fraction.a.back() / point.tail - 1;
  }

  for (const Pending& point : pending) fraction.u.push_back(x[point.i]);
  for (Index i = 0; i < std::ssize(x) && !fraction.missed; ++i) {
    if (!meets(i, allowance)) fraction.missed = i;
  }
  return fraction;
}

}  // namespace knotwork
