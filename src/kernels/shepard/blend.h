// Near a node its weight overflows, and the quotient rule for the gradient cancels. So if the
// nearest node is at distance r0 and has the quadratic q0, the mean is computed as
//
//   Q = q0 + E,   E = sum of w (q - q0) / sum of w,   w = (r0/r - r0/R)^2,
//   grad Q = (sum of (w grad q + (q - q0) grad w) - E sum of grad w) / sum of w.
//
// In the code, q0 is `base`, q - q0 is `rise`, and E is `excess`.
#pragma once

#include "kernels/shepard/contracts.h"
#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// Each vector lane has a point. The dimension is `Fixed`, unless that is 0.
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

  /// The squared distance and index of the nearest node that reaches a point, and how many do.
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

  /// Returns the value of each lane's quadratic, and sets the rows of its offsets and its gradient.
  /// `fetch(number_of)` gathers `number_of(node)` from each lane's node.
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
    // The change in a quadratic is the offset times the mean of the gradients at its two ends.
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
