// Seeded test data.
#pragma once

#include <cmath>
#include <limits>
#include <random>

#include "support/call.h"

namespace knotwork::test {

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
constexpr double infinity = std::numeric_limits<double>::infinity();

using Function = std::function<double(double, double)>;

double franke(double x, double y);

struct Scattered {
  Reals x, y, f, w;

  [[nodiscard]] Index size() const { return std::ssize(x); }
  void add(double at_x, double at_y, double value, double weight = 1);
};

/// With y running fastest.
struct Grid {
  Reals x, y, f;
};

struct Spline {
  Reals x_knots, y_knots, c;
  int x_degree = 3;
  int y_degree = 3;
};

/// The points of a curve.
struct Series {
  Reals x, y, w;

  [[nodiscard]] Index size() const { return std::ssize(x); }
};

struct SplineCurve {
  Reals knots, c;
};

/// A count for each axis.
struct Caps {
  Index x;
  Index y;
};

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  double uniform(double low = 0, double high = 1);
  double normal(double deviation);
  Index integer(Index low, Index high);
  Reals uniforms(Index count, double low = 0, double high = 1);
  Reals ascending(Index count, double low = 0, double high = 1);

  /// Uniform on the unit square, starting with two of its corners. Weights are 1.
  Scattered scattered(Index count, const Function& function = franke, double noise = 0);

  /// A smooth curve at uneven abscissae from 0 to 1, with weights from 0.5 to 1.5.
  Series series(Index count, double noise = 0);

  /// Uneven lines from 0 to 1.
  Grid grid(Index mx, Index my, const Function& function = franke, double noise = 0);

  /// Rough relief on the unit square, of about unit height, with detail down to a length of 0.01.
  Function terrain();

  /// In a dozen tight and loose clusters on the unit square, with two of its corners.
  Scattered clustered(Index count, const Function& function = franke, double noise = 0);

  /// On the unit square, with uneven knots.
  Spline spline(Index x_interior, Index y_interior, int x_degree = 3, int y_degree = 3);

  /// On the disc inside the unit square, with two corners of the square and unequal weights.
  Scattered disc(Index count);

  Scattered shuffled(const Scattered& data);

 private:
  std::mt19937_64 engine_;
};

/// Equally spaced, with both ends.
Reals evenly(Index count, double low = 0, double high = 1);
Reals even_knots(Index count);

Scattered as_scattered(const Grid& grid);
Reals first(const Reals& values, Index count);
Reals mapped(Reals values, double factor, double offset = 0);
double largest(const Reals& values);

/// Infinite if the sizes differ or anything is NaN.
double largest_difference(const Reals& a, const Reals& b);

}  // namespace knotwork::test
