// The mean of the nodes' quadratics at a point, with weights (1/r - 1/R)^2 for a node at distance r
// whose radius is R.
#pragma once

#include <cmath>
#include <span>

#include "base/buffer.h"
#include "fit/shepard/places.h"

namespace knotwork {

struct Contributor {
  const double* place;
  double f;
  double square_radius;
  double per_radius;
  const double* terms;
};

inline Contributor contributor(const double* place, double f, double radius, const double* terms) {
  return {place, f, radius * radius, 1 / radius, terms};
}

/// One that reaches the point.
struct Reaching {
  const Contributor* node;
  double square;  ///< Of its distance.
};

/// Stores the gradient, and returns the value. Near a node its weight is huge and the mean is all
/// but its own quadratic. So the weights are scaled by its distance, and the values are taken from
/// its.
template <class Dimension>
double blend(Dimension dimension, std::span<const Reaching> all, const double* p,
             double* gradient) {
  auto offset = per_axis<double>(dimension);
  auto slope = per_axis<double>(dimension);
  auto slope_sum = per_axis<double>(dimension);
  auto weight_slope_sum = per_axis<double>(dimension);
  const auto quadratic = [&](const Contributor& node) {
    const double* const linear = node.terms + product_terms(dimension);
    double change = 0;
    for (Index j = 0, term = 0; j < dimension; ++j) {
      offset[j] = p[j] - node.place[j];
      slope[j] = linear[j];
      for (Index i = 0; i <= j; ++i, ++term) {
        slope[j] += node.terms[term] * offset[i];
        slope[i] += node.terms[term] * offset[j];
      }
    }
    for (Index j = 0; j < dimension; ++j) change += offset[j] * (linear[j] + slope[j]);
    return node.f + change / 2;
  };
  const Reaching* nearest = all.data();
  double least_square = nearest->square;
  for (const Reaching& some : all) {
    nearest += (&some - nearest) * static_cast<Index>(some.square < least_square);
    least_square = std::min(least_square, some.square);
  }
  const double base = quadratic(*nearest->node);
  for (Index j = 0; j < dimension; ++j) {
    gradient[j] = slope[j];
    slope_sum[j] = weight_slope_sum[j] = 0;
  }
  if (least_square == 0 || all.size() == 1) return base;

  const double least = std::sqrt(least_square);
  double weights = 0;
  double excess = 0;
  for (const auto& [node, square] : all) {
    const double rise = quadratic(*node) - base;
    const double over = 1 / std::sqrt(square);
    const double root = least * (over - node->per_radius);
    const double pull = -2 * root * (least * over) * over;
    weights += root * root;
    excess += root * root * rise;
    for (Index j = 0; j < dimension; ++j) {
      const double weight_slope = pull * (offset[j] * over);
      slope_sum[j] += root * root * slope[j] + rise * weight_slope;
      weight_slope_sum[j] += weight_slope;
    }
  }
  if (weights == 0) return base;
  excess /= weights;
  for (Index j = 0; j < dimension; ++j)
    gradient[j] = (slope_sum[j] - excess * weight_slope_sum[j]) / weights;
  return base + excess;
}

}  // namespace knotwork
