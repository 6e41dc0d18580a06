#include "fit/polynomial/newton_form.h"

#include <algorithm>
#include <cmath>

namespace knotwork {

std::vector<Index> leja_order(std::span<const double> x, Index count) {
  assert(1 <= count && count <= std::ssize(x));
  const double length = x.back() - x.front();
  std::vector<double> products(x.size(), 1);
  std::vector<Index> order;
  for (Index next = std::ssize(x) - 1; std::ssize(order) < count;) {
    order.push_back(next);
    const double factor = products[next] > 0 ? 1 / products[next] : 1;
    const double node = x[next];
    products[next] = -1;  // taken
    for (Index i = 0; i < std::ssize(x); ++i) {
      if (products[i] > 0) products[i] *= factor * (std::abs(x[i] - node) / length);
    }
    next = std::ranges::max_element(products) - products.begin();
  }
  return order;
}

LevelledPolynomial::LevelledPolynomial(std::span<const double> x, std::span<const double> y)
    : factor_(4 / (x.back() - x.front())) {
  assert(x.size() >= 2 && y.size() == x.size());
  std::vector<double> signs;
  for (const Index i : leja_order(x, std::ssize(x))) {
    nodes_.push_back(x[i]);
    terms_.push_back(y[i]);
    signs.push_back(i % 2 == 0 ? 1 : -1);
  }
  const Index last = std::ssize(x) - 1;
  for (Index k = 0; k < last; ++k) {
    for (Index i = k + 1; i <= last; ++i) {
      const double over = 1 / (factor_ * (nodes_[i] - nodes_[k]));
      terms_[i] = (terms_[i] - terms_[k]) * over;
      signs[i] = (signs[i] - signs[k]) * over;
    }
  }
  // The highest divided difference of y - h signs must vanish.
  h_ = terms_[last] / signs[last];
  terms_.pop_back();
  for (Index k = 0; k < last; ++k) terms_[k] -= h_ * signs[k];
}

void LevelledPolynomial::evaluate(std::span<const double> x, std::span<double> values) const {
  assert(values.size() == x.size());
  constexpr Index block = 512;  // of points, which stay in the cache through all the terms
  const double factor = factor_;
  for (Index first = 0; first < std::ssize(x); first += block) {
    const Index end = std::min(first + block, std::ssize(x));
    std::fill(values.begin() + first, values.begin() + end, 0.0);
    for (Index k = std::ssize(terms_) - 1; k >= 0; --k) {
      const double term = terms_[k];
      const double node = nodes_[k];
      for (Index i = first; i < end; ++i) values[i] = term + factor * (x[i] - node) * values[i];
    }
  }
}

std::vector<double> LevelledPolynomial::powers() const {
  std::vector<double> sums(terms_.size());
  for (Index k = std::ssize(terms_) - 1; k >= 0; --k) {
    for (Index j = std::ssize(terms_) - 1 - k; j >= 0; --j) {
      sums[j] = factor_ * ((j > 0 ? sums[j - 1] : 0) - nodes_[k] * sums[j]);
    }
    sums[0] += terms_[k];
  }
  return sums;
}

}  // namespace knotwork
