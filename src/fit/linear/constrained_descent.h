// The l1 fit under constraints, in the caller's units.
//
// The equations alone say how large each unknown may be. But one that hardly appears in them may be
// tied to the others by the constraints, and its terms there would then hide all the rest. The
// result fails its check, and the descent is repeated with the unknowns in better units.
#pragma once

#include "fit/linear/least_absolute.h"

namespace knotwork {

template <class Real>
class ConstrainedDescent {
 public:
  using Outcome = AbsoluteDescent::Outcome;

  ConstrainedDescent(const LinearSystem<Real>& system, RankTolerance tolerance, Precision precision)
      : system_(system), tolerance_(tolerance), precision_(precision) {}

  /// Returns false if the system is not finite. Nothing else may then be called.
  bool start(std::vector<double> guess, std::span<const double> units = {}) {
    Equations equations(system_, tolerance_, units);
    if (!equations.is_finite()) return false;
    equations_ = std::move(equations);
    descent_.emplace(*equations_, equations_->scaled(std::move(guess)), precision_);
    return true;
  }

  /// As AbsoluteDescent::advance().
  Outcome advance(bool may_move) {
    Outcome outcome = descent_->advance(may_move);
    while (outcome == Outcome::stuck && change_units()) outcome = descent_->advance(may_move);
    return outcome;
  }

  [[nodiscard]] LinearPoint point() const { return equations_->unscaled(descent_->point()); }

 private:
  /// The first new units ignore the sizes of the unknowns at the failed point, which may be wild.
  /// If no units serve, the usual ones are restored for the sake of their point.
  bool change_units() {
    using Limits = Equations::Limits;
    constexpr int last_change = 5;
    if (++changes_ > last_change) return false;
    const std::vector<double> x = descent_->point().x;
    const double level = std::isnormal(equations_->level_at(x)) ? equations_->level_at(x) : 1;
    std::vector<double> sizes = equations_->balanced_sizes(
        level, changes_ % 2 == 1 ? Limits::both_sides : Limits::one_side);
    for (std::size_t j = 0; j < x.size() && changes_ > 2; ++j)
      sizes[j] = std::max(sizes[j], std::abs(x[j]));
    sizes = changes_ < last_change ? equations_->unscaled(sizes) : std::vector<double>();
    return start(std::vector<double>(x.size()), sizes) || change_units();
  }

  LinearSystem<Real> system_;
  RankTolerance tolerance_;
  Precision precision_;
  std::optional<Equations> equations_;
  std::optional<AbsoluteDescent> descent_;
  int changes_ = 0;
};

}  // namespace knotwork
