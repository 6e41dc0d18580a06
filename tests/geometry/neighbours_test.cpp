// The k-d tree against a search of every node, and the order of points in space.
#include <gtest/gtest.h>

#include "geometry/node_tree.h"
#include "geometry/point_order.h"
#include "support/data.h"

namespace knotwork::test {
namespace {

using Neighbours = std::vector<std::pair<double, Index>>;

Neighbours nearest_of_all(const Places& nodes, Index centre, double limit, Index most) {
  Neighbours all;
  for (Index k = 0; k < nodes.count; ++k) {
    const double square = square_distance(nodes.dimension, &nodes(k, 0), &nodes(centre, 0));
    if (k != centre && square <= limit) all.emplace_back(square, k);
  }
  std::ranges::sort(all);
  all.resize(std::min(std::ssize(all), most));
  return all;
}

TEST(NodeTree, FindsTheSameNeighboursAsASearchOfEveryNode) {
  Random random(1);
  for (const Index dimension : {2, 3, 5}) {
    for (const Index count : {1, 7, 64, 333}) {
      for (const bool has_ties : {false, true}) {
        Reals together = random.uniforms(count * dimension, 0, 6);
        for (double& value : together) value = has_ties ? std::floor(value) : value;
        const Places nodes = {dimension, count, together.data()};
        const NodeTree tree(nodes);
        std::vector<NearNode> near;
        for (Index position = 0; position < count; position += 1 + count / 40) {
          const double limit = std::array{0.0, 4.0, infinity}[random.integer(0, 2)];
          const Index most = std::array{1, 12, 200}[random.integer(0, 2)];
          tree.find_near(position, limit, most, near);
          Neighbours found;
          for (const NearNode& node : near) {
            ASSERT_EQ(tree.number(node.position), node.number);
            found.emplace_back(node.square, node.number);
          }
          ASSERT_EQ(found, nearest_of_all(nodes, tree.number(position), limit, most));
        }
      }
    }
  }
}

TEST(NodeTree, ItsBranchesShareOutTheNodes) {
  for (const Index dimension : {2, 3, 7}) {
    for (Index count = 4 * dimension; count < 300; ++count) {
      const TreeShape shape(dimension, count);
      ASSERT_EQ(shape.range(1).size(), count);
      ASSERT_LT(2 * dimension * shape.branches(), count);
      for (Index branch = 1; branch < shape.leaves; ++branch) {
        ASSERT_EQ(shape.range(2 * branch).first, shape.range(branch).first);
        ASSERT_EQ(shape.range(2 * branch).end, shape.range(2 * branch + 1).first);
        ASSERT_EQ(shape.range(2 * branch + 1).end, shape.range(branch).end);
        ASSERT_GE(shape.range(2 * branch).size(), 4 * dimension);
      }
    }
  }
}

/// The distances between successive points of the order, which must be a permutation.
Reals steps_in_order(const Places& points, Cells cells) {
  const Buffer<ShortIndex> order = order_in_space(points, cells);
  std::vector<int> visits(points.count);
  for (const ShortIndex number : order.span()) ++visits.at(number);
  EXPECT_EQ(visits, std::vector(points.count, 1));
  Reals steps;
  for (Index k = 1; k < points.count; ++k) {
    steps.push_back(std::sqrt(
        square_distance(points.dimension, &points(order[k - 1], 0), &points(order[k], 0))));
  }
  return steps;
}

TEST(PointOrder, EachStepThroughASquareLatticeIsToANeighbour) {
  Reals together;
  for (int row = 0; row < 64; ++row) {
    for (int column = 0; column < 64; ++column)
      together.insert(together.end(), {1.0 * column, 1.0 * row});
  }
  EXPECT_EQ(steps_in_order({2, 4096, together.data()}, Cells::fine), Reals(4095, 1));
}

TEST(PointOrder, StepsAreShortEvenBesideARemotePoint) {
  Random random(2);
  constexpr Index count = 8000;
  for (const Index dimension : {2, 3, 4}) {
    for (const Cells cells : {Cells::coarse, Cells::fine}) {
      for (const double remote : {1.0, 1e30}) {
        Reals together = random.uniforms(count * dimension);
        together[0] = remote;
        Reals steps = steps_in_order({dimension, count, together.data()}, cells);
        std::ranges::sort(steps);
        // A coarse cell is about two spacings wide. In a random order the steps are over 7.
        EXPECT_LT(steps[count / 2], 2 * std::pow(count, -1.0 / static_cast<double>(dimension)));
      }
    }
  }
}

TEST(PointOrder, EqualPointsAndPointsOfEverySizeAreEachVisitedOnce) {
  Random random(3);
  for (const Index dimension : {2, 3, 11}) {
    Reals wild(500 * dimension);
    for (double& value : wild)
      value = std::ldexp(random.uniform(-1, 1), static_cast<int>(random.integer(-1074, 1024)));
    for (const Reals& together : {wild, Reals(500 * dimension, 7), Reals(dimension, 7)}) {
      const Places points = {dimension, std::ssize(together) / dimension, together.data()};
      for (const Cells cells : {Cells::coarse, Cells::fine})
        EXPECT_EQ(std::ssize(steps_in_order(points, cells)), points.count - 1);
    }
  }
}

}  // namespace
}  // namespace knotwork::test
