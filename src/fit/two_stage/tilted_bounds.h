#pragma once

#include "fit/two_stage/bounds.h"

namespace knotwork {

/// Axes that are turned from those of the cells.
struct Frame {
  double cosine = 1;
  double sine = 0;

  template <class Point>
  [[nodiscard]] Place of(const Point& point) const {
    return {cosine * point.u + sine * point.v, cosine * point.v - sine * point.u};
  }
  [[nodiscard]] Frame turned() const { return {-sine, cosine}; }
  [[nodiscard]] Frame inverse() const { return {cosine, -sine}; }
};

/// The frame whose first axis is the one along which the points vary most.
template <class Point>
Frame principal_axes(std::span<Point> points) {
  double u = 0;  // these are sums over the offsets from the first point
  double v = 0;
  double uv = 0;
  double difference = 0;
  for (const Point& point : points) {
    const Place offset = {point.u - points[0].u, point.v - points[0].v};
    u += offset.u;
    v += offset.v;
    uv += offset.u * offset.v;
    difference += offset.u * offset.u - offset.v * offset.v;
  }
  const auto count = static_cast<double>(points.size());
  const double angle =
      std::atan2(2 * (uv - u * v / count), difference - (u * u - v * v) / count) / 2;
  return {std::cos(angle), std::sin(angle)};
}

/// A rectangle around some points, tilted if that makes it much smaller.
///
/// Seen from far away, the points of a slanting line are all at nearly the same distance. Upright
/// rectangles around them stick out by more than the differences, and so rule nothing out.
struct TiltedBounds {
  template <class Point>
  static TiltedBounds around(std::span<Point> points, Frame frame) {
    Bounds bounds;
    for (const Point& point : points) bounds.include(frame.of(point));
    return {frame, bounds};
  }

  /// In the given frame, or along the points' principal axes if that is much tighter.
  template <class Point>
  static TiltedBounds tightest(std::span<Point> points, Frame frame) {
    constexpr double worthwhile = 0.75;
    const TiltedBounds given = around(points, frame);
    const TiltedBounds principal = around(points, principal_axes(points));
    return principal.bounds.area() < worthwhile * given.bounds.area() ? principal : given;
  }

  [[nodiscard]] double square_distance(Place place) const {
    return bounds.square_distance(frame.of(place));
  }

  [[nodiscard]] std::array<Place, 4> corners() const {
    const auto corner = [&](double u, double v) { return frame.inverse().of(Place{u, v}); };
    const auto [u, v] = bounds;
    return {corner(u.lower, v.lower), corner(u.lower, v.upper), corner(u.upper, v.lower),
            corner(u.upper, v.upper)};
  }

  Frame frame;
  Bounds bounds;  ///< In that frame.
};

}  // namespace knotwork
