// The solution of y' = f(x, y), by the Runge-Kutta method of R. H. Merson (1957). It has order 4,
// and its five stages also estimate the error of each step.
#pragma once

#include <span>

#include "base/buffer.h"
#include "base/function_ref.h"
#include "companions/methods/arithmetic.h"

namespace knotwork::companions {

class MersonStepper {
 public:
  using Slopes = FunctionRef<void(double x, std::span<const double> y, std::span<double> f)>;

  /// A step stands if its estimated error is at most `tolerance` times max(`least_size`, the
  /// largest |y|), or just `tolerance` if it is absolute.
  struct Accuracy {
    double tolerance;
    double least_size;
    bool is_absolute;
  };

  /// It moves `y` along. `range` is the length of the whole integration.
  MersonStepper(Slopes f, double x, std::span<double> y, double range, Accuracy accuracy,
                Precision precision);

  /// Steps to exactly `target`, and takes no slope beyond it or behind the start. Returns false, at
  /// the last point reached, if the step that is needed is lost in rounding.
  bool advance_to(double target);

  [[nodiscard]] double x() const { return x_; }

 private:
  /// Returns the error over what is allowed, which is not finite if a slope is not.
  double try_step(double to);

  [[nodiscard]] std::span<double> row(Index k) const {
    return work_.span().subspan(k * y_.size(), y_.size());
  }

  Slopes f_;
  double x_;
  std::span<double> y_;
  double range_;
  double step_;  ///< The length that the next will try.
  Accuracy accuracy_;
  Arithmetic arithmetic_;
  SmallBuffer<double, 384> work_;  ///< The five slopes, and the trial y.
};

}  // namespace knotwork::companions
