#pragma once

#include "base/buffer.h"
#include "kernels/two_stage/contracts.h"

namespace knotwork {

/// The points that a fit of each degree needs. High degrees swing without spare ones.
using PointCounts = std::array<Index, kernels::highest_local_degree + 1>;
inline constexpr PointCounts usual_point_counts = {1, 3, 6, 10, 23, 32, 42};
inline constexpr PointCounts cautious_point_counts = {1,  6,  12, 20,
                                                      30, 42, 56};  ///< Twice the terms.

/// Polynomials in the offsets a and b from the centroids of triangles: see kernels::terms_of.
class LocalPolynomials {
 public:
  using Terms = std::array<double, kernels::terms_of(kernels::highest_local_degree)>;

  /// With room for at least a cubic in each.
  LocalPolynomials(Index count, int degree)
      : degree_(std::max(degree, 3)),
        terms_(kernels::terms_of(degree_)),
        coefficients_(array_size(count, terms_)) {}

  [[nodiscard]] int degree() const { return degree_; }
  [[nodiscard]] Index terms() const { return terms_; }
  [[nodiscard]] double* operator[](Index slot) { return &coefficients_[slot * terms_]; }
  [[nodiscard]] const double* operator[](Index slot) const { return &coefficients_[slot * terms_]; }

  /// The place of the term a^i b^j.
  static constexpr int term(int i, int j) { return (i + j) * (i + j + 1) / 2 + j; }

  /// The same polynomial in the offsets from the place (a, b), by Horner's rule along each axis.
  [[nodiscard]] Terms expanded_about(Index slot, double a, double b) const {
    Terms p = {};
    std::copy_n((*this)[slot], terms_, p.begin());
    for (int pass = 0; pass < degree_; ++pass) {
      for (int k = degree_ - 1; k >= pass; --k) {
        for (int j = 0; k + j < degree_; ++j) p[term(k, j)] += a * p[term(k + 1, j)];
      }
    }
    for (int pass = 0; pass < degree_; ++pass) {
      for (int k = degree_ - 1; k >= pass; --k) {
        for (int i = 0; i + k < degree_; ++i) p[term(i, k)] += b * p[term(i, k + 1)];
      }
    }
    return p;
  }

 private:
  int degree_;
  Index terms_;
  Buffer<double> coefficients_;
};

/// The value of the terms up to the cubic ones.
inline double cubic_at(const double* c, double a, double b) {
  return c[0] + b * (c[2] + b * (c[5] + b * c[9])) +
         a * (c[1] + b * (c[4] + b * c[8]) + a * (c[3] + b * c[7] + a * c[6]));
}

}  // namespace knotwork
