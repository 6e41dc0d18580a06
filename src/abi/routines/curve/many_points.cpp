#include "abi/routines/curve/many_points.h"

#include <atomic>

#include "abi/routines/shared/staging.h"
#include "spline/interval_finder.h"

namespace knotwork::abi {
namespace {

using Intervals = std::array<ShortIndex, curve_batch>;

/// IXLOC counts knots from 1, so this is its name for interval 0.
constexpr Index first_ixloc = 4;

class ManyPoints {
 public:
  explicit ManyPoints(const ManyPointsCall& call)
      : call_(call),
        curve_(call.spline.view()),
        domain_(curve_.knots.domain()),
        last_interval_(curve_.locate(domain_.upper, Side::left)),
        // A look at every knot is worth while only for about as many points.
        sound_(call.nx > call.spline.count && curve_.knots.is_sound()),
        finder_(curve_.knots.interior().first(last_interval_),
                sound_ && !call.use.ixloc_given ? call.nx : 0) {}

  [[nodiscard]] bool is_tame() const {
    return sound_ && are_moderate(curve_.coefficients) && are_moderate(curve_.knots.t) &&
           is_moderate(curve_.knots.t.subspan(cubic, curve_.knots.interval_count() + 1), domain_);
  }

  bool evaluate(Range batch, bool store) {
    const std::span<const double> x(call_.x + batch.first, batch.size());
    // The points that are not skipped, and their places in the batch.
    std::array<double, curve_batch> gathered;
    std::array<ShortIndex, curve_batch> places;
    const bool whole = !call_.use.ixloc_given && all_within(x, domain_);
    Index count = whole ? batch.size() : 0;
    for (Index i = 0; !whole && i < batch.size(); ++i) {
      gathered[count] = x[i];
      places[count] = static_cast<ShortIndex>(i);
      count += static_cast<Index>(is_wanted(batch.first + i));
    }
    const std::span<const double> wanted = whole ? x : std::span(gathered).first(count);

    Intervals intervals;
    if (call_.use.ixloc_given) {
      for (Index i = 0; i < count; ++i) intervals[i] = given_interval(batch.first + places[i]);
    } else {
      locate(wanted, intervals);
    }
    std::array<double, 4 * curve_batch> results;
    if (!kernels::active().evaluate_spline(
            curve_.knots.t.data(), curve_.coefficients.data(),
            {wanted.data(), intervals.data(), count},
            {results.data(), curve_batch, call_.highest_derivative})) {
      return false;
    }
    if (!store) return true;

    if (!call_.use.ixloc_given) store_ixloc(batch, intervals, whole);
    for (Index k = 0; k <= call_.highest_derivative; ++k) {
      double* const column = call_.s + k * call_.stride.value + batch.first;
      if (whole) std::copy_n(&results[k * curve_batch], count, column);
      for (Index i = 0; !whole && i < count; ++i) column[places[i]] = results[k * curve_batch + i];
    }
    if (!whole) skipped_ += batch.size() - count;
    return true;
  }

  [[nodiscard]] Status verdict() const {
    if (skipped_ == 0) return success;
    Index i = 0;
    while (is_wanted(i)) ++i;
    const Cause cause = skipped_ == call_.nx ? Cause::outside_domain : Cause::some_points_skipped;
    if (domain_.contains(call_.x[i])) {
      return Fault(cause, "{} of the points were skipped. {}, which is no interval of the spline.",
                   skipped_.load(), Element{"ixloc", i, static_cast<double>(call_.ixloc[i])});
    }
    return Fault(cause, "{} of the points were skipped. {}, but the domain runs from {} to {}.",
                 skipped_.load(), Element{"x", i, call_.x[i]}, domain_.lower, domain_.upper);
  }

 private:
  [[nodiscard]] Index ixloc_of_upper_end() const { return call_.spline.count - cubic; }

  [[nodiscard]] ShortIndex given_interval(Index point) const {
    const Index ixloc = call_.ixloc[point];
    return static_cast<ShortIndex>(ixloc == ixloc_of_upper_end() ? last_interval_
                                                                 : ixloc - first_ixloc);
  }

  [[nodiscard]] bool is_wanted(Index point) const {
    if (!domain_.contains(call_.x[point])) return false;
    if (!call_.use.ixloc_given) return true;
    return call_.ixloc[point] >= first_ixloc && call_.ixloc[point] <= ixloc_of_upper_end() &&
           curve_.knots.interval(given_interval(point)).length() != 0;
  }

  void locate(std::span<const double> x, Intervals& intervals) const {
    if (x.empty()) return;
    finder_.find(x, intervals.data());
    for (Index i = 0; call_.side == Side::left && i < std::ssize(x); ++i) {
      intervals[i] = static_cast<ShortIndex>(curve_.on_side(Side::left, intervals[i], x[i]));
    }
  }

  void store_ixloc(Range batch, const Intervals& intervals, bool whole) const {
    const double* const x = call_.x + batch.first;
    Integer* const ixloc = call_.ixloc + batch.first;
    if (whole &&
        all_within({x, x + batch.size()}, {std::nextafter(domain_.lower, domain_.upper),
                                           std::nextafter(domain_.upper, domain_.lower)})) {
      for (Index i = 0; i < batch.size(); ++i)
        ixloc[i] = static_cast<Integer>(intervals[i] + first_ixloc);
      return;
    }
    for (Index i = 0, next = 0; i < batch.size(); ++i) {
      Index code = x[i] > domain_.upper ? call_.spline.count : 0;
      if (domain_.contains(x[i])) code = intervals[next++] + first_ixloc;
      if (x[i] == domain_.lower) code = first_ixloc;
      if (x[i] == domain_.upper) code = ixloc_of_upper_end();
      ixloc[i] = static_cast<Integer>(code);
    }
  }

  const ManyPointsCall& call_;
  CurveView curve_;
  Interval domain_;
  Index last_interval_;  ///< That is not empty.
  bool sound_;
  IntervalFinder finder_;
  std::atomic<Index> skipped_ = 0;
};

Status check_many_points(const ManyPointsCall& call) {
  if (Status fault = call.spline.check_knot_count()) return fault;
  if (Status fault = check_count(Cause::value_count, {"nx", call.nx}, 1)) return fault;
  if (Status fault = check_count(Cause::leading_dimension, call.stride, call.nx)) return fault;
  if (call.use.sorted) {
    if (Status fault = check_length({"liwrk", call.liwrk}, 3 * call.nx + 3, "3*nx+3")) return fault;
  }
  if (call.use.iwrk_given && call.iwrk[0] != call.nx) {
    return Fault(Cause::count_changed, "{}, but the call that filled {} had {} points.",
                 Count{"nx", call.nx}, Name{"iwrk"}, Index{call.iwrk[0]});
  }
  return call.spline.check_domain();
}

}  // namespace

Status ManyPointsCall::run() const {
  if (Status fault = check_many_points(*this)) return fault;
  short_count(spline.count);
  ManyPoints points(*this);
  if (!evaluate_in_batches(
          nx, [&] { return points.is_tame(); },
          [&](Range batch, bool store) { return points.evaluate(batch, store); })) {
    return spline.explain_bad_value();
  }
  if (use.sorted && !use.iwrk_given) iwrk[0] = static_cast<Integer>(nx);
  return points.verdict();
}

}  // namespace knotwork::abi
