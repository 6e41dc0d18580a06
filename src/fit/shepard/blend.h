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
  double radius;
  const double* terms;
  double square = 0;  ///< Of its distance.
};

template <class Dimension>
double square_distance(Dimension dimension, const double* place, const double* p) {
  double square = 0;
  for (Index j = 0; j < dimension; ++j) square += (p[j] - place[j]) * (p[j] - place[j]);
  return square;
}

/// Stores the gradient, and returns the value. Near a node its weight is huge and the mean is all
/// but its own quadratic. So the weights are scaled by its distance, and the values are taken from
/// its.
template <class Dimension>
double blend(Dimension dimension, std::span<const Contributor> all, const double* p,
             double* gradient) {
  const SmallBuffer<double, 32> scratch(4 * dimension);
  double* const offset = scratch.data();
  double* const slope = offset + dimension;
  double* const slope_sum = slope + dimension;
  double* const weight_slope_sum = slope_sum + dimension;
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
  const Contributor& nearest = *std::ranges::min_element(all, {}, &Contributor::square);
  const double base = quadratic(nearest);
  std::copy_n(slope, Index{dimension}, gradient);
  if (nearest.square == 0 || all.size() == 1) return base;

  const double least = std::sqrt(nearest.square);
  double weights = 0;
  double excess = 0;
  std::fill_n(slope_sum, 2 * dimension, 0.0);
  for (const Contributor& node : all) {
    const double rise = quadratic(node) - base;
    const double over = 1 / std::sqrt(node.square);
    const double root = least * (over - 1 / node.radius);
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
