#include "linalg/basis_inverse.h"

#include "linalg/vectors.h"

namespace knotwork {

BasisInverse::BasisInverse(Index size) : edges_(size, size), products_(size) {
  for (Index k = 0; k < size; ++k) {
    std::ranges::fill(edge(k), 0);
    edge(k)[k] = 1;
  }
}

double BasisInverse::edge_length(Index k) const { return length_of(edge(k)); }

std::span<const double> BasisInverse::offer(std::span<const double> row) {
  for (Index k = 0; k < size(); ++k) products_[k] = dot(row, edge(k));
  return products_;
}

void BasisInverse::accept(Index k) {
  for (double& element : edge(k)) element /= products_[k];
  for (Index j = 0; j < size(); ++j) {
    if (j != k) add_multiple(-products_[j], edge(k), edge(j));
  }
}

bool BasisInverse::invert(FunctionRef<void(Index, std::span<double>)> store_row) {
  BasisInverse fresh(size());
  std::vector<double> row(size());
  std::vector<double>& products = fresh.products_;
  for (Index k = 0; k < size(); ++k) {
    store_row(k, row);
    fresh.offer(row);
    const auto pivot = std::ranges::max_element(products.begin() + k, products.end(), {},
                                                [](double product) { return std::abs(product); });
    if (!std::isnormal(*pivot)) return false;
    std::ranges::swap_ranges(fresh.edge(k), fresh.edge(pivot - products.begin()));
    std::swap(products[k], *pivot);
    fresh.accept(k);
  }
  *this = std::move(fresh);
  return true;
}

std::vector<double> BasisInverse::solve(FunctionRef<double(Index)> change) const {
  std::vector<double> step(size());
  for (Index k = 0; k < size(); ++k) add_multiple(change(k), edge(k), step);
  return step;
}

}  // namespace knotwork
