// The exact numbers and the predicates, against integer arithmetic and algebraic identities.
#include <gtest/gtest.h>

#include "geometry/exact_number.h"
#include "geometry/hull.h"
#include "geometry/predicates.h"
#include "support/data.h"

namespace knotwork::test {
namespace {

int sign_of_integer(Index value) {
  return static_cast<int>(value > 0) - static_cast<int>(value < 0);
}

double of_any_size(Random& random) {
  return std::ldexp(random.uniform(-1, 1), static_cast<int>(random.integer(-1074, 1023)));
}

TEST(ExactNumber, AgreesWithIntegersAtAnyScale) {
  Random random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    const auto shift = static_cast<int>(random.integer(-1074, 990));
    std::array<Index, 4> n;
    for (Index& value : n) value = random.integer(-(1 << 25), 1 << 25);
    const auto exact = [&](int k) { return ExactNumber(std::ldexp(n[k], shift)); };
    const ExactNumber found = exact(0) * exact(1) - (exact(2) + exact(0)) * exact(3);
    const Index expected = n[0] * n[1] - (n[2] + n[0]) * n[3];
    ASSERT_EQ(found.sign(), sign_of_integer(expected));
    ASSERT_EQ(found.scaled(2 * shift), static_cast<double>(expected));
    const double leading = std::abs(found.scaled(found.magnitude()));
    ASSERT_TRUE(0x1p-32 <= leading && leading <= 1);
  }
}

TEST(ExactNumber, KeepsTheLeastDoubleBesideTheFourthPowerOfTheGreatest) {
  using Limits = std::numeric_limits<double>;
  Random random(2);
  for (int trial = 0; trial < 300; ++trial) {
    const ExactNumber a(trial == 0 ? Limits::max() : of_any_size(random));
    const ExactNumber b(trial == 0 ? Limits::denorm_min() : of_any_size(random));
    const ExactNumber least(Limits::denorm_min());
    const ExactNumber zero = (a - b) * (a + b) * (a * a + b * b) - (a * a * a * a - b * b * b * b);
    ASSERT_EQ(zero.sign(), 0);
    ASSERT_EQ((a * a * a * a - least - a * a * a * a).scaled(-1074), -1);
  }
}

// Plain floating point gets many of these wrong (L. Kettner and others, Comput. Geom. 40, 2008).
TEST(Predicates, OrientationIsExactBesideALine) {
  for (const double scale : {1.0, 0x1p-1000, 0x1p1000}) {
    for (Index i = 0; i < 48; ++i) {
      for (Index j = 0; j < 48; ++j) {
        const Point p = {0.5 + std::ldexp(i, -53), 0.5 + std::ldexp(j, -53)};
        const Point a = scale * Point{12, 12};
        const Point b = scale * Point{24, 24};
        ASSERT_EQ(orientation(a, b, scale * p), sign_of_integer(j - i));
        ASSERT_EQ(orientation(scale * p, b, a), sign_of_integer(i - j));
      }
    }
  }
  EXPECT_EQ(orientation({0, 0}, {1, 2}, {not_a_number, 1}), 0);
}

TEST(Predicates, OneUnitInTheLastPlaceDecidesTheCircle) {
  for (const double scale : {1.0, 1e6 + 1, 0x1p-600, 0x1p600}) {
    const auto is_inside = [&](double toward) {
      return is_in_circle(scale * Point{65, 0}, scale * Point{16, 63}, scale * Point{-33, 56},
                          {-25 * scale, std::nextafter(-60 * scale, toward)});
    };
    EXPECT_TRUE(is_inside(0));
    EXPECT_FALSE(is_inside(-infinity));
  }
}

TEST(Predicates, CocircularPointsChooseExactlyOneDiagonal) {
  using Four = std::array<Point, 4>;
  for (const auto& [a, b, c, d] :
       {Four{{{0, 0}, {2, 0}, {2, 1}, {0, 1}}}, Four{{{65, 0}, {16, 63}, {-33, 56}, {-25, -60}}}}) {
    const bool rejects_ac = is_in_circle(a, b, c, d);
    EXPECT_EQ(is_in_circle(c, d, a, b), rejects_ac);
    EXPECT_NE(is_in_circle(b, c, d, a), rejects_ac);
    EXPECT_NE(is_in_circle(d, a, b, c), rejects_ac);
  }
}

TEST(Predicates, BarycentricCoordinatesSurviveASliver) {
  // The point is a/2 + b/4 + c/4 exactly, and the products in its areas need over 53 bits.
  const Point b = {0x1p30 + 4, 0x1p30 + 8};
  const Point c = {0x1p31 + 12, 0x1p31 + 20};
  const auto weights = barycentric({0, 0}, b, c, {(b.x + c.x) / 4, (b.y + c.y) / 4});
  EXPECT_EQ(weights, (std::array{0.5, 0.25, 0.25}));
}

TEST(Hull, EnclosesThePointsAndHasTheirDiameter) {
  Random random(3);
  for (int trial = 0; trial < 200; ++trial) {
    // Small integers give many equal and collinear points, and every fifth set is on one line.
    std::vector<Point> points(random.integer(1, 30));
    Reals together;
    for (Point& p : points) {
      p.x = static_cast<double>(random.integer(-6, 6));
      p.y = trial % 5 == 0 ? 2 * p.x : static_cast<double>(random.integer(-6, 6));
      together.insert(together.end(), {p.x, p.y});
    }
    const Hull hull = convex_hull({2, std::ssize(points), together.data()});
    ASSERT_TRUE(hull.lower.front() == hull.upper.back() && hull.lower.back() == hull.upper.front());
    for (const auto& chain : {hull.lower, hull.upper}) {
      for (Index k = 1; k < std::ssize(chain); ++k) {
        const Point edge = chain[k] - chain[k - 1];
        ASSERT_GT(std::ranges::count(points, chain[k]), 0);
        ASSERT_TRUE(k == 1 || cross(chain[k - 1] - chain[k - 2], edge) > 0);
        for (const Point p : points) ASSERT_GE(cross(edge, p - chain[k]), 0);
      }
    }
    double square = 0;
    for (const Point p : points) {
      for (const Point q : points) square = std::max(square, dot(p - q, p - q));
    }
    ASSERT_EQ(diameter(hull), std::sqrt(square));
  }
}

}  // namespace
}  // namespace knotwork::test
