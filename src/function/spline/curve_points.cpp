#include "function/spline/curve_points.h"

#include <atomic>

#include "function/spline/interval_finder.h"
#include "function/staging.h"

namespace knotwork {
namespace {

using Intervals = std::array<ShortIndex, curve_batch>;

/// The location (curve_points.h) of a point in interval 0.
constexpr Index first_location = 4;

template <class Location>
class ManyPoints {
 public:
  ManyPoints(const CurveView& curve, const CurveQuery<Location>& query,
             const kernels::Derivatives& results)
      : query_(query),
        results_(results),
        curve_(curve),
        domain_(curve_.knots.domain()),
        last_interval_(curve_.locate(domain_.upper, Side::left)),
        // Checking the order of every knot pays only if there are about as many points.
        sound_(query.x.size() > curve.knots.t.size() && curve_.knots.is_sound()),
        finder_(curve_.knots.interior().first(last_interval_),
                sound_ && !query.are_located ? std::ssize(query.x) : 0) {}

  [[nodiscard]] bool cannot_overflow() const {
    return sound_ && are_moderate(curve_.coefficients) && are_moderate(curve_.knots.t) &&
           is_moderate(curve_.knots.t.subspan(3, curve_.knots.interval_count() + 1), domain_);
  }

  bool evaluate(Range batch, bool store) {
    const std::span<const double> x = query_.x.subspan(batch.first, batch.size());
    // The points that are not skipped, and their places in the batch.
    std::array<double, curve_batch> gathered;
    std::array<ShortIndex, curve_batch> places;
    const bool whole = !query_.are_located && all_within(x, domain_);
    Index count = whole ? batch.size() : 0;
    for (Index i = 0; !whole && i < batch.size(); ++i) {
      gathered[count] = x[i];
      places[count] = static_cast<ShortIndex>(i);
      count += static_cast<Index>(is_wanted(batch.first + i));
    }
    const std::span<const double> wanted = whole ? x : std::span(gathered).first(count);

    Intervals intervals;
    if (query_.are_located) {
      for (Index i = 0; i < count; ++i) intervals[i] = given_interval(batch.first + places[i]);
    } else {
      locate(wanted, intervals);
    }
    std::array<double, 4 * curve_batch> results;
    if (!kernels::active().evaluate_spline(curve_.knots.t.data(), curve_.coefficients.data(),
                                           {wanted.data(), intervals.data(), count},
                                           {results.data(), curve_batch, results_.highest})) {
      return false;
    }
    if (!store) return true;

    if (!query_.are_located) store_locations(batch, intervals, whole);
    for (Index k = 0; k <= results_.highest; ++k) {
      double* const column = results_.values + k * results_.stride + batch.first;
      if (whole) std::copy_n(&results[k * curve_batch], count, column);
      for (Index i = 0; !whole && i < count; ++i) column[places[i]] = results[k * curve_batch + i];
    }
    if (!whole) skipped_ += batch.size() - count;
    return true;
  }

  [[nodiscard]] Skipped skipped() const {
    Index first = 0;
    while (skipped_ > 0 && is_wanted(first)) ++first;
    return {skipped_, first};
  }

 private:
  [[nodiscard]] Index location_of_upper_end() const { return std::ssize(curve_.knots.t) - 3; }

  [[nodiscard]] ShortIndex given_interval(Index point) const {
    const Index location = query_.locations[point];
    return static_cast<ShortIndex>(location == location_of_upper_end() ? last_interval_
                                                                       : location - first_location);
  }

  [[nodiscard]] bool is_wanted(Index point) const {
    if (!domain_.contains(query_.x[point])) return false;
    if (!query_.are_located) return true;
    return query_.locations[point] >= first_location &&
           query_.locations[point] <= location_of_upper_end() &&
           curve_.knots.interval(given_interval(point)).length() != 0;
  }

  void locate(std::span<const double> x, Intervals& intervals) const {
    if (x.empty()) return;
    finder_.find(x, intervals.data());
    for (Index i = 0; query_.side == Side::left && i < std::ssize(x); ++i) {
      intervals[i] = static_cast<ShortIndex>(curve_.on_side(Side::left, intervals[i], x[i]));
    }
  }

  void store_locations(Range batch, const Intervals& intervals, bool whole) const {
    const double* const x = &query_.x[batch.first];
    Location* const locations = query_.locations + batch.first;
    if (whole &&
        all_within({x, x + batch.size()}, {std::nextafter(domain_.lower, domain_.upper),
                                           std::nextafter(domain_.upper, domain_.lower)})) {
      for (Index i = 0; i < batch.size(); ++i)
        locations[i] = static_cast<Location>(intervals[i] + first_location);
      return;
    }
    for (Index i = 0, next = 0; i < batch.size(); ++i) {
      Index code = x[i] > domain_.upper ? std::ssize(curve_.knots.t) : 0;
      if (domain_.contains(x[i])) code = intervals[next++] + first_location;
      if (x[i] == domain_.lower) code = first_location;
      if (x[i] == domain_.upper) code = location_of_upper_end();
      locations[i] = static_cast<Location>(code);
    }
  }

  CurveQuery<Location> query_;
  kernels::Derivatives results_;
  CurveView curve_;
  Interval domain_;
  Index last_interval_;  ///< The last whose length is not zero.
  bool sound_;
  IntervalFinder finder_;
  std::atomic<Index> skipped_ = 0;
};

}  // namespace

template <class Location>
std::optional<Skipped> evaluate_points(const CurveView& curve, const CurveQuery<Location>& query,
                                       const kernels::Derivatives& results) {
  short_count(std::ssize(curve.knots.t));
  ManyPoints<Location> points(curve, query, results);
  const bool finite = evaluate_in_batches(
      std::ssize(query.x), [&] { return points.cannot_overflow(); },
      [&](Range batch, bool store) { return points.evaluate(batch, store); });
  return finite ? std::optional(points.skipped()) : std::nullopt;
}

template std::optional<Skipped> evaluate_points(const CurveView&, const CurveQuery<std::int32_t>&,
                                                const kernels::Derivatives&);
template std::optional<Skipped> evaluate_points(const CurveView&, const CurveQuery<std::int64_t>&,
                                                const kernels::Derivatives&);

}  // namespace knotwork
