#include "companions/methods/polynomial_roots.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>
#include <numbers>

#include "base/double_double.h"
#include "base/index.h"

namespace knotwork::companions {
namespace {

using Complex = std::complex<double>;

struct NewtonStep {
  Complex step;     ///< p / p'.
  double residual;  ///< |p|, in units of what one rounding of every coefficient could make it.
};

/// By Horner's rule with p in 106 bits, so that the roots are those of the coefficients as given.
/// Outside the unit circle it is applied to the reversed polynomial in 1 / z, which cannot
/// overflow.
NewtonStep newton_step(std::span<const double> a, Complex z) {
  const Index n = std::ssize(a) - 1;
  const bool is_outside = std::abs(z) > 1;
  const Complex t = is_outside ? 1.0 / z : z;
  const double modulus = std::abs(t);
  DoubleDouble real;
  DoubleDouble imaginary;
  Complex slope = 0;
  double size = 0;
  for (Index k = 0; k <= n; ++k) {
    const double coefficient = a[is_outside ? n - k : k];
    slope = slope * t + Complex(real.high, imaginary.high);
    const DoubleDouble next = t.real() * real - t.imag() * imaginary + DoubleDouble{coefficient};
    imaginary = t.real() * imaginary + t.imag() * real;
    real = next;
    size = size * modulus + std::abs(coefficient);
  }
  const Complex p(real.high, imaginary.high);
  if (p == 0.0) return {0, 0};
  return {is_outside ? z / (static_cast<double>(n) - t * slope / p) : p / slope,
          std::abs(p) / size / 0x1p-53};
}

/// An edge of the upper convex hull of the points (k, log |coefficient of z^k|) that spans m powers
/// stands for m roots, whose moduli are near the exponential of minus its slope.
std::vector<Complex> starting_points(std::span<const double> a) {
  const Index n = std::ssize(a) - 1;
  const auto slope = [&](Index from, Index to) {
    return (std::log(std::abs(a[n - to])) - std::log(std::abs(a[n - from]))) /
           static_cast<double>(to - from);
  };
  std::vector<Index> hull = {0};
  for (Index k = 1; k <= n; ++k) {
    if (a[n - k] == 0) continue;
    while (hull.size() > 1 && slope(hull[hull.size() - 2], hull.back()) <= slope(hull.back(), k))
      hull.pop_back();
    hull.push_back(k);
  }
  std::vector<Complex> points;
  for (std::size_t edge = 1; edge < hull.size(); ++edge) {
    const Index count = hull[edge] - hull[edge - 1];
    for (Index k = 0; k < count; ++k) {
      // The offsets keep the points off the real axis, and off each other's rays.
      const double angle =
          2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(count) + 0.7 +
          0.37 * static_cast<double>(edge);
      points.push_back(std::polar(std::exp(-slope(hull[edge - 1], hull[edge])), angle));
    }
  }
  return points;
}

/// Each point takes Newton's step for p over the product of its distances from the others. It stops
/// when that no longer moves it, or when p is 0 to within the rounding of its 106 bits.
bool iterate(std::span<const double> a, std::vector<Complex>& z) {
  constexpr int most_sweeps = 500;
  const auto degree = static_cast<double>(z.size());
  std::vector<char> is_settled(z.size());
  for (int sweep = 0; sweep < most_sweeps && std::ranges::count(is_settled, 0) > 0; ++sweep) {
    for (std::size_t i = 0; i < z.size(); ++i) {
      if (is_settled[i] != 0) continue;
      const auto [step, residual] = newton_step(a, z[i]);
      Complex repulsion = 0;
      for (const Complex other : z) repulsion += other == z[i] ? 0 : 1.0 / (z[i] - other);
      const Complex move = residual == 0 ? 0 : 1.0 / (1.0 / step - repulsion);
      is_settled[i] = static_cast<char>(std::abs(move) <= 0x1p-50 * std::abs(z[i]) ||
                                        residual <= degree * 0x1p-51);
      if (std::isfinite(std::abs(move)) && residual > degree * 0x1p-51) z[i] -= move;
    }
  }
  // Near a multiple root p' is lost in rounding, and the points may jostle for ever. They are roots
  // all the same.
  return std::ranges::all_of(
      z, [&](Complex root) { return newton_step(a, root).residual <= 8 * degree; });
}

/// Replaces each pair by its upper member, and puts the real roots on the axis. A root is real if
/// it is nearer to its own mirror image than any other root is, or if rounding the coefficients
/// could move it there: if the polynomial is all but 0 on the way to the axis.
std::vector<Complex> upper_halves(std::span<const double> a, std::vector<Complex> z) {
  std::vector<Complex> found;
  std::ranges::sort(z, {}, [](Complex root) { return std::abs(root.imag()); });
  while (!z.empty()) {
    const Complex root = z.back();
    z.pop_back();
    const auto distance = [&](Complex other) { return std::abs(other - std::conj(root)); };
    const auto partner = std::ranges::min_element(z, {}, distance);
    const bool is_all_but_real = newton_step(a, root.real()).residual <= 1 &&
                                 newton_step(a, {root.real(), root.imag() / 2}).residual <= 1 &&
                                 newton_step(a, root).residual <= 1;
    if (partner == z.end() || distance(*partner) >= distance(root) || is_all_but_real) {
      found.emplace_back(root.real());
    } else {
      found.emplace_back(root.real() / 2 + partner->real() / 2,
                         std::abs(root.imag() / 2 - partner->imag() / 2));
      z.erase(partner);
    }
  }
  return found;
}

}  // namespace

std::optional<std::vector<Complex>> polynomial_roots(std::span<const double> a) {
  assert(a.size() >= 2 && a[0] != 0);
  const std::size_t degree = a.size() - 1;
  while (a.back() == 0) a = a.first(a.size() - 1);  // the roots at 0 are added last

  // A power of 2 puts the exponents in the middle of their range, and leaves the largest room to
  // grow.
  int highest = std::numeric_limits<int>::min();
  for (const double coefficient : a)
    highest = std::max(highest, coefficient == 0 ? highest : std::ilogb(coefficient));
  const int lowest = std::min(std::ilogb(a.front()), std::ilogb(a.back()));
  std::vector<double> scaled;
  for (const double coefficient : a)
    scaled.push_back(std::ldexp(coefficient, std::min(-(highest + lowest) / 2, 900 - highest)));
  if (scaled.front() == 0 || scaled.back() == 0) return std::nullopt;

  std::vector<Complex> z = starting_points(scaled);
  if (!iterate(scaled, z)) return std::nullopt;
  z = upper_halves(scaled, std::move(z));
  std::ranges::stable_sort(z, std::greater(), [](Complex root) { return std::abs(root); });
  std::vector<Complex> roots;
  for (const Complex root : z) {
    roots.push_back(root);
    if (root.imag() != 0) roots.push_back(std::conj(root));
  }
  roots.resize(degree);
  return roots;
}

}  // namespace knotwork::companions
