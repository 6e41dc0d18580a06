// Near a node its weight is huge, and the mean is all but its own quadratic. So the weights are
// scaled by the distance of the nearest node, and the values are taken from its.
#pragma once

#include "kernels/shepard/contracts.h"
#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// A point in each lane. The dimension is `Fixed`, unless that is 0.
template <Index Fixed>
class Blend {
 public:
  Blend(const BlendedPoints& points, Index first)
      : dimension_(points.dimension),
        coordinates_(points.coordinates + first),
        results_(points.results + first),
        scratch_(reinterpret_cast<Vec*>(points.scratch)) {}

  [[gnu::always_inline]] void run(const Contributor* nodes, Index count) {
    const Nearest nearest = find_nearest(nodes, count);
    const Vec base = quadratic([&](auto number_of) {
      Lanes numbers;
      for (Index lane = 0; lane < lanes; ++lane)
        numbers.at[lane] = number_of(nodes[static_cast<Index>(nearest.index.at[lane])]);
      return numbers.vec();
    });
    for (Index j = 0; j < dimension(); ++j) {
      store(result(1 + j), row(slope, j));
      row(slope_sum, j) = row(weight_slope_sum, j) = zero();
    }

    const Vec least = sqrt(nearest.square);
    Vec weights = zero();
    Vec excess = zero();
    for (const Contributor* node = nodes; node < nodes + count; ++node) {
      const Vec square = square_to(*node);
      const Mask misses = square >= Vec(node->square_radius);
      if (all(misses)) continue;
      const auto add = [&](Vec& sum, Vec term) { sum = select(misses, sum, sum + term); };
      const Vec rise = quadratic([&](auto number_of) { return Vec(number_of(*node)); }) - base;
      const Vec over = Vec(1.0) / sqrt(square);
      const Vec root = least * (over - Vec(node->per_radius));
      const Vec weight = root * root;
      const Vec pull = Vec(-2.0) * root * (least * over) * over;
      add(weights, weight);
      add(excess, weight * rise);
      for (Index j = 0; j < dimension(); ++j) {
        const Vec weight_slope = pull * (row(offset, j) * over);
        add(row(slope_sum, j), mul_add(weight, row(slope, j), rise * weight_slope));
        add(row(weight_slope_sum, j), weight_slope);
      }
    }

    const Mask is_base =
        (nearest.square == zero()) | (nearest.reaching == Vec(1.0)) | (weights == zero());
    excess /= weights;
    store(result(0), select(is_base, base, base + excess));
    for (Index j = 0; j < dimension(); ++j) {
      const Vec blended = mul_sub(excess, row(weight_slope_sum, j), row(slope_sum, j)) / weights;
      store(result(1 + j), select(is_base, load(result(1 + j)), blended));
    }
    store(result(1 + dimension()), nearest.reaching);
  }

 private:
  enum Row { offset, slope, slope_sum, weight_slope_sum };

  /// Of the nodes that reach a point.
  struct Nearest {
    Vec square;
    Lanes index;
    Vec reaching;
  };

  [[nodiscard]] Index dimension() const { return Fixed > 0 ? Fixed : dimension_; }
  [[nodiscard]] Vec coordinate(Index j) const { return load(coordinates_ + j * group); }
  [[nodiscard]] double* result(Index k) const { return results_ + k * group; }
  Vec& row(Row which, Index j) { return (Fixed > 0 ? own_ : scratch_)[4 * j + which]; }

  [[nodiscard]] Vec square_to(const Contributor& node) const {
    Vec square = zero();
    for (Index j = 0; j < dimension(); ++j) {
      const Vec gap = coordinate(j) - Vec(node.place[j]);
      square += gap * gap;  // unfused, as in the search that chose the nodes
    }
    return square;
  }

  [[nodiscard, gnu::always_inline]] Nearest find_nearest(const Contributor* nodes,
                                                         Index count) const {
    Vec least(infinity);
    Vec nearest = zero();
    Vec reaching = zero();
    Vec index = zero();
    for (Index i = 0; i < count; ++i, index += Vec(1.0)) {
      const Vec square = square_to(nodes[i]);
      const Mask misses = square >= Vec(nodes[i].square_radius);
      const Vec counted = select(misses, Vec(infinity), square);
      reaching += select(misses, zero(), Vec(1.0));
      nearest = select(counted < least, index, nearest);
      least = select(counted < least, counted, least);
    }
    return {least, Lanes(nearest), reaching};
  }

  /// Sets the offsets and slopes, and returns the value. `fetch(number_of)` gives that number of
  /// each lane's node.
  template <class Fetch>
  [[gnu::always_inline]] Vec quadratic(Fetch fetch) {
    const auto term = [&](Index k) {
      return fetch([k](const Contributor& node) { return node.terms[k]; });
    };
    const Index products = dimension() * (dimension() + 1) / 2;
    for (Index j = 0, k = 0; j < dimension(); ++j) {
      row(offset, j) =
          coordinate(j) - fetch([j](const Contributor& node) { return node.place[j]; });
      row(slope, j) = term(products + j);
      for (Index i = 0; i <= j; ++i, ++k) {
        const Vec curvature = term(k);
        row(slope, j) = mul_add(curvature, row(offset, i), row(slope, j));
        row(slope, i) = mul_add(curvature, row(offset, j), row(slope, i));
      }
    }
    Vec change = zero();
    for (Index j = 0; j < dimension(); ++j)
      change = mul_add(row(offset, j), term(products + j) + row(slope, j), change);
    return mul_add(change, Vec(0.5), fetch([](const Contributor& node) { return node.f; }));
  }

  Vec own_[Fixed > 0 ? 4 * Fixed : 1];
  Index dimension_;
  const double* coordinates_;
  double* results_;
  Vec* scratch_;
};

inline void blend(const Contributor* nodes, Index count, const BlendedPoints& points) {
  for (Index first = 0; first < points.count; first += lanes) {
    if (points.dimension == 2) {
      Blend<2>(points, first).run(nodes, count);
    } else {
      Blend<0>(points, first).run(nodes, count);
    }
  }
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
