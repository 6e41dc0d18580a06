#include "abi/routines/linear/constrained.h"

#include "abi/common/boundary.h"
#include "abi/common/lengths.h"
#include "abi/routines/linear/systems.h"
#include "fit/linear/constrained_descent.h"
#include "linalg/vectors.h"

namespace knotwork::abi {
namespace {

/// The state of a call, which pauses whenever the caller's monitor is due.
class MonitoredDescent {
 public:
  explicit MonitoredDescent(const ConstrainedSystemCall& call) : call_(call) {}

  [[nodiscard]] bool is_finished() const { return outcome_ != Outcome::moved; }
  [[nodiscard]] Integer iterations() const { return static_cast<Integer>(iterations_); }

  Status start() {
    if (Status fault = check_sizes()) return fault;
    const LinearSystem<CallerReal> system = {call_.e, call_.lde,           1,      call_.f,
                                             call_.m, call_.mpl - call_.m, call_.n};
    for (Index i = 0; i < call_.mpl; ++i) {
      const std::span<const CallerReal> column(call_.e + i * call_.lde, call_.n);
      if (std::ranges::count(column, 0) < call_.n) continue;
      return Fault(Cause::zero_row, "Column {} of {} is all zero, but it must not be.", i + 1,
                   Name{"e"});
    }
    descent_.emplace(system, rank_tolerance(0, machine_precision), caller_precision);
    if (!descent_->start({call_.x, call_.x + call_.n})) return explain_bad_system(system, "e", "f");
    return success;
  }

  /// Iterates until the monitor is due or the method ends, and stores the point.
  Status go_on() {
    const Index limit = call_.mxs > 0 ? call_.mxs : longest_array;
    do {
      outcome_ = descent_->advance(iterations_ < limit);
      iterations_ += static_cast<Index>(outcome_ == Outcome::moved);
    } while (!is_finished() && (call_.iprint <= 0 || iterations_ % call_.iprint != 0));
    if (Status fault = store_point()) return fault;
    switch (outcome_) {
      case Outcome::contradictory:
        return Fault(Cause::contradictory,
                     "The constraints in columns {} to {} of {} contradict each other. The point "
                     "returned breaks them least.",
                     call_.m + 1, call_.mpl, Name{"e"})
            .with_result();
      case Outcome::must_move:
        return Fault(Cause::step_limit,
                     "{}, but more steps are needed. Call again with this {} to carry on.",
                     Count{"mxs", call_.mxs}, Name{"x"})
            .with_result();
      case Outcome::stuck:
        return stopped_by_rounding(iterations_);
      default:
        return success;
    }
  }

 private:
  using Outcome = AbsoluteDescent::Outcome;

  [[nodiscard]] Status check_sizes() const {
    const Index n = call_.n;
    const Count mpl = {"mpl", call_.mpl};
    if (Status fault = check_count(Cause::degree, {"n", n}, 2)) return fault;
    if (Status fault = check_count(Cause::equation_count, {"m", call_.m}, n)) return fault;
    if (Status fault = check_count(Cause::equation_count, mpl, call_.m)) return fault;
    if (Status fault = check_counts(Cause::leading_dimension, {Count{"lde", call_.lde}, mpl}, n)) {
      return fault;
    }
    return lengths::e02gbf::iw(n, call_.mpl).check(call_.iw);
  }

  Status store_point() {
    const LinearPoint point = descent_->point();
    if (!suits_caller(point, call_.m)) return solution_overflows();
    const std::span<const double> residuals = point.residuals.span();
    std::ranges::transform(point.x, call_.x, [](double x) { return static_cast<CallerReal>(x); });
    *call_.el1n = static_cast<CallerReal>(sum_of_magnitudes(residuals.first(call_.m)));
    const Index active = std::ranges::count(residuals, 0);
    *call_.k = static_cast<Integer>(active);
    Index next_active = 0;
    Index next_other = active;
    for (Index i = 0; i < call_.mpl; ++i) {
      call_.indx[residuals[i] == 0 ? next_active++ : next_other++] = static_cast<Integer>(i + 1);
    }
    return success;
  }

  const ConstrainedSystemCall& call_;
  std::optional<ConstrainedDescent<CallerReal>> descent_;
  Outcome outcome_ = Outcome::moved;
  Index iterations_ = 0;
};

}  // namespace

Status ConstrainedSystemCall::run() const {
  MonitoredDescent descent(*this);
  if (Status fault = guarded([&] { return descent.start(); })) return fault;
  while (!descent.is_finished()) {
    if (Status fault = guarded([&] { return descent.go_on(); })) return fault;
    const Integer niter = descent.iterations();
    if (iprint >= 0 && monit != nullptr) monit(&n, x, &niter, k, el1n);
  }
  return success;
}

}  // namespace knotwork::abi
