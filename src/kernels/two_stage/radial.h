// The loops of a radial fit, which run down its points.
#pragma once

#include "kernels/simd.h"
#include "kernels/two_stage/contracts.h"

namespace knotwork::kernels::KNOTWORK_ISA {

inline Vec square_distance(const PlanePoints& points, Index i, double a, double b) {
  const Vec across = load(points.a + i) - Vec(a);
  const Vec up = load(points.b + i) - Vec(b);
  return mul_add(across, across, up * up);
}

inline double square_distances(const PlanePoints& points, double a, double b, double* squares) {
  Vec greatest = zero();
  for (Index i = 0; i < points.count; i += lanes) {
    const Vec square = square_distance(points, i, a, b);
    store(squares + i, square);
    greatest = max(greatest, square);
  }
  return greatest_lane(greatest);
}

/// The functions that are 0 from r = 1 on.
inline Vec compact_radial(Radial function, Vec square) {
  const Vec r = min(sqrt(square), Vec(1.0));
  const Vec t2 = (1.0 - r) * (1.0 - r);
  const Vec t4 = t2 * t2;
  switch (function) {
    case Radial::wendland2:
      return t4 * (4.0 * r + 1.0);
    case Radial::wendland4:
      return t4 * t2 * ((35.0 * r + 18.0) * r + 3.0);
    case Radial::wendland6:
      return t4 * t4 * (((32.0 * r + 25.0) * r + 8.0) * r + 1.0);
    default:
      return r * r * (r * (sqrt(r) * (112.0 / 45 * r + 16.0 / 3) - 7.0 * r) - 14.0 / 15) + 1.0 / 9;
  }
}

/// The exponential rounds its argument to an integer, so it must not see an infinity or a NaN.
inline Vec gaussian(Vec square) {
  const Vec farthest(700.0);  // exp(-700) is about the least normal number
  return exp(-select(square < farthest, square, farthest));
}

/// x log x, which is 0 at 0. The logarithm must not see an infinity or a NaN either.
inline Vec times_logarithm(Vec x) {
  const Mask is_ordinary = (x > zero()) & (x < Vec(1e300));
  return x * log(select(is_ordinary, x, Vec(1.0)));
}

inline Vec radial(Radial function, Vec square) {
  const Vec q = 1.0 + square;
  switch (function) {
    case Radial::mq:
      return sqrt(q);
    case Radial::mq1_5:
      return sqrt(q * sqrt(q));
    case Radial::imq0_5:
      return 1.0 / sqrt(sqrt(q));
    case Radial::imq:
      return 1.0 / sqrt(q);
    case Radial::imq2:
      return 1.0 / q;
    case Radial::imq3:
      return 1.0 / (q * sqrt(q));
    case Radial::gauss:
      return gaussian(square);
    case Radial::polyharmonic1_5:
      return sqrt(square * sqrt(square));
    case Radial::polyharmonic1_75:
      return sqrt(square * sqrt(square * sqrt(square)));
    case Radial::mq2:
      return times_logarithm(q);
    case Radial::mq3:
      return q * sqrt(q);
    case Radial::thin_plate:
      return 0.5 * times_logarithm(square);
    case Radial::thin_plate4:
      return 0.5 * square * times_logarithm(square);
    case Radial::thin_plate6:
      return 0.5 * square * square * times_logarithm(square);
    case Radial::polyharmonic3:
      return square * sqrt(square);
    case Radial::polyharmonic5:
      return square * square * sqrt(square);
    case Radial::polyharmonic7:
      return square * square * square * sqrt(square);
    case Radial::polyharmonic9:
      return (square * square) * (square * square) * sqrt(square);
    default:
      return compact_radial(function, square);
  }
}

inline void radial_values(Radial function, double factor, const PlanePoints& points, double a,
                          double b, double* values) {
  for (Index i = 0; i < points.count; i += lanes) {
    store(values + i, radial(function, factor * square_distance(points, i, a, b)));
  }
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
