#include "geometry/predicates.h"

#include "geometry/exact_number.h"

namespace knotwork {
namespace {

struct ExactOffset {
  ExactOffset(Point to, Point from)
      : x(ExactNumber(to.x) - ExactNumber(from.x)), y(ExactNumber(to.y) - ExactNumber(from.y)) {}

  [[nodiscard]] ExactNumber square() const { return x * x + y * y; }
  [[nodiscard]] ExactNumber cross(const ExactOffset& other) const {
    return x * other.y - y * other.x;
  }

  ExactNumber x;
  ExactNumber y;
};

/// The corners of a rectangle along the axes are cocircular. Lattices have many, and this test
/// spares them the exact arithmetic.
bool is_upright_rectangle(Point a, Point b, Point c, Point d) {
  const auto pairs_up = [](double p, double q, double r, double s) {
    return (p == q && r == s) || (p == r && q == s) || (p == s && q == r);
  };
  return pairs_up(a.x, b.x, c.x, d.x) && pairs_up(a.y, b.y, c.y, d.y);
}

}  // namespace

int exact_orientation(Point a, Point b, Point c) {
  if ((a.x == c.x || b.y == c.y) && (a.y == c.y || b.x == c.x)) return 0;
  for (const Point p : {a, b, c}) {
    if (!std::isfinite(p.x) || !std::isfinite(p.y)) return 0;
  }
  return ExactOffset(a, c).cross({b, c}).sign();
}

bool is_exactly_in_circle(Point a, Point b, Point c, Point p) {
  if (!is_upright_rectangle(a, b, c, p)) {
    const ExactOffset u(a, p);
    const ExactOffset v(b, p);
    const ExactOffset w(c, p);
    const int sign =
        (u.square() * v.cross(w) + v.square() * w.cross(u) + w.square() * u.cross(v)).sign();
    if (sign != 0) return sign > 0;
  }
  // The last point moves outward. If it is a corner, p is then inside only if it is on that
  // corner's side of the opposite edge.
  const Point last = std::max({a, b, c, p});
  return last != p && orientation(last == a ? p : a, last == b ? p : b, last == c ? p : c) > 0;
}

std::array<double, 3> scaled_exact_areas(Point a, Point b, Point c, Point p) {
  const std::array<ExactOffset, 3> to = {{{a, p}, {b, p}, {c, p}}};
  const std::array exact = {to[1].cross(to[2]), to[2].cross(to[0]), to[0].cross(to[1])};
  const int shift = (exact[0] + exact[1] + exact[2]).magnitude();
  return {exact[0].scaled(shift), exact[1].scaled(shift), exact[2].scaled(shift)};
}

}  // namespace knotwork
