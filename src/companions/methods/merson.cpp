#include "companions/methods/merson.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <limits>

namespace knotwork::companions {

MersonStepper::MersonStepper(Slopes f, double x, std::span<double> y, double range,
                             Accuracy accuracy, Precision precision)
    : f_(f),
      x_(x),
      y_(y),
      range_(range),
      step_(range / 97),
      accuracy_(accuracy),
      arithmetic_(precision),
      work_(array_size(6, std::ssize(y))) {
  assert(accuracy.tolerance > 0 && range >= 0);
}

double MersonStepper::try_step(double to) {
  // Each row gives the weights of the earlier slopes in the next trial y. The last is the result.
  constexpr double weights[5][5] = {{1.0 / 3},
                                    {1.0 / 6, 1.0 / 6},
                                    {1.0 / 8, 0, 3.0 / 8},
                                    {0.5, 0, -1.5, 2},
                                    {1.0 / 6, 0, 0, 4.0 / 6, 1.0 / 6}};
  const double h = to - x_;
  const std::array<double, 4> places = {x_ + h / 3, x_ + h / 3, x_ + h / 2, to};
  const std::span<double> trial = row(5);
  for (Index stage = 0; stage < 5; ++stage) {
    if (stage > 0) f_(places[stage - 1], trial, row(stage));
    for (std::size_t i = 0; i < y_.size(); ++i) {
      double slope = 0;
      for (Index k = 0; k <= stage; ++k) slope += weights[stage][k] * row(k)[i];
      trial[i] = y_[i] + h * slope;
      if (!std::isfinite(trial[i])) return std::numeric_limits<double>::infinity();
    }
  }
  double error = 0;
  double size = 0;
  for (std::size_t i = 0; i < y_.size(); ++i) {
    error = std::max(
        error, std::abs(h * (2 * row(0)[i] - 9 * row(2)[i] + 8 * row(3)[i] - row(4)[i])) / 30);
    size = std::max({size, std::abs(y_[i]), std::abs(trial[i])});
  }
  const double allowed =
      accuracy_.tolerance * (accuracy_.is_absolute ? 1 : std::max(accuracy_.least_size, size));
  // No step can be more accurate than y itself, however small its estimate.
  return std::max(error / allowed, arithmetic_.unit * size > allowed ? 1e3 : 0);
}

bool MersonStepper::advance_to(double target) {
  while (x_ != target) {
    f_(x_, y_, row(0));
    while (true) {
      const bool arrives = step_ >= std::abs(target - x_);
      const double to = arrives ? target : x_ + std::copysign(step_, target - x_);
      const double length = std::abs(to - x_);
      const double excess = try_step(to);
      // The error goes as the fifth power of the step. Each aims at about its own share of the
      // tolerance, so that the errors of the whole range add up to little more than that.
      const double aim = std::clamp(2 * length / range_, 1e-4, 0.02);
      const double factor = std::clamp(std::pow(excess / aim, -0.2), 0.1, 4.0);
      const double shortest = 16 * arithmetic_.unit * std::abs(x_) + arithmetic_.tiny;
      if (excess <= 1) {
        if (!arrives || factor < 1) step_ = std::max(length * factor, shortest);
        x_ = to;
        std::ranges::copy(row(5), y_.begin());
        break;
      }
      step_ = length * factor;
      if (!(step_ >= shortest)) return false;
    }
  }
  return true;
}

}  // namespace knotwork::companions
