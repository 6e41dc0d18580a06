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
    if (!guess.empty()) guess = equations_->scaled(std::move(guess));
    descent_.emplace(*equations_, std::move(guess), precision_);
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
  /// The units to try, in order. The usual ones come last, so that theirs is the point that is
  /// returned if none serve.
  enum class Units {
    both_sides,
    one_side,
    both_sides_at_point,
    one_side_at_point,
    of_constraints,
    usual
  };

  /// Each is tried from x = 0 by two routes: with the residuals that are zero there held, and free.
  bool change_units() {
    while (changes_ / 2 <= static_cast<int>(Units::usual)) {
      const std::vector<double> guess(changes_ % 2 == 0 ? system_.unknowns : 0);
      if (start(guess, sizes_in(static_cast<Units>(changes_++ / 2)))) return true;
    }
    return false;
  }

  [[nodiscard]] std::vector<double> sizes_in(Units units) const {
    using Limits = Equations::Limits;
    if (units == Units::usual) return {};
    if (units == Units::of_constraints) return sizes_from_constraints();
    const std::vector<double> x = descent_->point().x;
    const double level = std::isnormal(equations_->level_at(x)) ? equations_->level_at(x) : 1;
    const bool needs_both = units == Units::both_sides || units == Units::both_sides_at_point;
    std::vector<double> sizes =
        equations_->balanced_sizes(level, needs_both ? Limits::both_sides : Limits::one_side);
    for (std::size_t j = 0; j < x.size() && units >= Units::both_sides_at_point; ++j)
      sizes[j] = std::max(sizes[j], std::abs(x[j]));
    return equations_->unscaled(sizes);
  }

  /// For equations whose weights differ so much that they are no guide.
  [[nodiscard]] std::vector<double> sizes_from_constraints() const {
    std::vector<double> sizes(system_.unknowns);
    for (Index j = 0; j < system_.unknowns; ++j) {
      double peak = 0;
      for (Index i = system_.equations; i < system_.rows(); ++i)
        peak = std::max(peak, std::abs(system_.at(i, j)));
      sizes[j] = Scale(peak).factor();
    }
    return sizes;
  }

  LinearSystem<Real> system_;
  RankTolerance tolerance_;
  Precision precision_;
  std::optional<Equations> equations_;
  std::optional<AbsoluteDescent> descent_;
  int changes_ = 0;
};

}  // namespace knotwork
