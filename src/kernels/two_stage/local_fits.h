// The local polynomials of the two-stage fit, one in each lane.
//
// The monomials are graded by degree, so the leading part of one triangle R serves every degree.
// A degree is accepted when B, the values at the points of its Bernstein polynomials on the
// triangle, has no singular value under the threshold. With T the change from monomial to Bernstein
// coefficients, the pseudoinverse of B has the singular values of W = T R^-1, so the test is
// whether I - threshold^2 W W^T is positive definite. Asking about W's largest singular value
// rather than B's smallest keeps the test accurate when the points are far away.
#pragma once

#include "kernels/lane_qr.h"
#include "kernels/two_stage/contracts.h"

namespace knotwork::kernels::KNOTWORK_ISA {

constexpr Index terms_of(int degree) { return Index{degree + 1} * (degree + 2) / 2; }

/// B counts as singular beyond this condition number, whatever the threshold.
constexpr double largest_condition = 1e10;

struct MonomialsToBernstein {
  double at[cubic_terms][cubic_terms];  ///< [Bernstein polynomial][monomial]
};

// A Bernstein coefficient is the polar form at the triangle's corners. That of a product of linear
// factors is the mean over all the ways to give each factor one of the arguments.
constexpr MonomialsToBernstein monomials_to_bernstein(int degree) {
  constexpr double corners[3][2] = {{-1.0 / 6, -0.5}, {-1.0 / 6, 0.5}, {1.0 / 3, 0}};
  MonomialsToBernstein change = {};
  int ways[cubic_terms] = {};
  int assignments = 1;
  for (int k = 0; k < degree; ++k) assignments *= 3;
  for (int assignment = 0; assignment < assignments; ++assignment) {
    const int corner_of[3] = {assignment % 3, assignment / 3 % 3, assignment / 9};
    int uses[3] = {};
    for (int k = 0; k < degree; ++k) ++uses[corner_of[k]];
    const Index polynomial = terms_of(uses[1] + uses[2] - 1) + uses[2];
    ++ways[polynomial];
    for (int total = 0, monomial = 0; total <= degree; ++total) {
      for (int power_of_b = 0; power_of_b <= total; ++power_of_b, ++monomial) {
        double product = 1;
        for (int k = 0; k < total; ++k) product *= corners[corner_of[k]][k < power_of_b ? 1 : 0];
        change.at[polynomial][monomial] += product;
      }
    }
  }
  for (Index i = 0; i < terms_of(degree); ++i) {
    for (double& entry : change.at[i]) entry /= ways[i];
  }
  return change;
}

class LocalFits {
 public:
  LocalFits(const LocalSettings& settings, const LocalProblem* problems, Index count)
      : columns_(terms_of(settings.degree)) {
    Lanes u;
    Lanes v;
    const LocalProblem* of_lane[lanes];
    Index longest = 0;
    for (Index lane = 0; lane < lanes; ++lane) {
      const LocalProblem* const problem = of_lane[lane] = &problems[lane < count ? lane : 0];
      u.at[lane] = problem->u;
      v.at[lane] = problem->v;
      counts_.at[lane] = static_cast<double>(problem->count);
      if (problem->count > longest) longest = problem->count;
    }
    for (Vec& entry : triangle_) entry = zero();

    BlockColumn block[cubic_terms + 1];
    for (Index first = 0; first < longest; first += block_rows) {
      const Index rows = smaller(block_rows, padded(longest - first));
      for (Index i = 0; i < rows; ++i) {
        const double* points[lanes];
        for (Index lane = 0; lane < lanes; ++lane) {
          const LocalProblem& problem = *of_lane[lane];
          points[lane] = &settings.points[problem.members[smaller(first + i, problem.count - 1)]].u;
        }
        Vec point[4];
        load_columns(points, 0, point);
        const Vec offsets[2] = {point[0] - u.vec(), point[1] - v.vec()};
        const Vec a = Vec(settings.a_sign) * offsets[settings.transposed ? 1 : 0];
        const Vec b = offsets[settings.transposed ? 0 : 1];
        const Mask present = Vec(static_cast<double>(first + i)) < counts_.vec();
        block[0][i] = select(present, Vec(1.0), zero());
        for (Index degree = 1, j = 1; degree <= 3; ++degree, ++j) {
          for (Index k = 0; k < degree; ++k, ++j) block[j][i] = a * block[j - degree][i];
          block[j][i] = b * block[j - degree - 1][i];
        }
        block[columns_][i] = block[0][i] * point[2];
      }
      reflect_block(triangle_, block, columns_, rows, [](Index /*k*/) {});
    }
  }

  template <int Degree>
  [[nodiscard]] Mask accepts(double threshold) const {
    constexpr Index n = terms_of(Degree);
    static constexpr MonomialsToBernstein change = monomials_to_bernstein(Degree);
    Vec w[n][n];
    Vec w_square = zero();
    Vec r_square = zero();
    for (Index j = 0; j < n; ++j) {
      const Vec inverse = Vec(1.0) / r(j, j);
      for (Index i = 0; i < n; ++i) {
        Vec entry(change.at[i][j]);
        for (Index k = 0; k < j; ++k) entry = mul_sub(w[i][k], r(k, j), entry);
        w[i][j] = entry * inverse;
        w_square = mul_add(w[i][j], w[i][j], w_square);
      }
      for (Index k = 0; k <= j; ++k) r_square = mul_add(r(k, j), r(k, j), r_square);
    }
    const Mask regular = (counts_.vec() >= Vec(static_cast<double>(n))) &
                         (w_square * r_square < Vec(largest_condition * largest_condition));
    return regular & is_contraction(w, Vec(threshold * threshold));
  }

  /// Where `chosen`, replaces the polynomial by the least-squares one of this degree.
  void solve(int degree, Mask chosen, Vec (&polynomial)[cubic_terms]) const {
    Vec x[cubic_terms];
    for (Vec& entry : x) entry = zero();
    for (Index i = terms_of(degree) - 1; i >= 0; --i) {
      Vec total = r(i, columns_);
      for (Index j = i + 1; j < terms_of(degree); ++j) total = mul_sub(r(i, j), x[j], total);
      x[i] = total / r(i, i);
    }
    for (Index i = 0; i < cubic_terms; ++i) {
      polynomial[i] = select(chosen, x[i], polynomial[i]);
    }
  }

 private:
  /// Whether I - factor W W^T has a Cholesky factor.
  template <Index N>
  static Mask is_contraction(const Vec (&w)[N][N], Vec factor) {
    Vec scaled[N][N];  // the factor L of L D L^T, and `unscaled` is L D
    Vec inverse_pivots[N];
    Mask definite = zero() == zero();
    for (Index i = 0; i < N; ++i) {
      Vec unscaled[N];
      for (Index j = 0; j <= i; ++j) {
        Vec product = zero();
        for (Index k = 0; k < N; ++k) product = mul_add(w[i][k], w[j][k], product);
        Vec entry = mul_sub(factor, product, Vec(i == j ? 1.0 : 0.0));
        for (Index k = 0; k < j; ++k) entry = mul_sub(unscaled[k], scaled[j][k], entry);
        unscaled[j] = entry;
        if (j < i) scaled[i][j] = entry * inverse_pivots[j];
      }
      definite = definite & (unscaled[i] >= zero());
      inverse_pivots[i] = Vec(1.0) / unscaled[i];
    }
    return definite;
  }

  [[nodiscard]] Vec r(Index i, Index j) const {
    return triangle_[i * (2 * columns_ + 3 - i) / 2 + j - i];
  }

  Vec triangle_[packed_size(cubic_terms)];
  Lanes counts_;
  Index columns_;
};

inline void fit_locally(const LocalSettings& settings, const LocalProblem* problems, Index count) {
  for (Index start = 0; start < count; start += lanes) {
    const Index used = smaller(lanes, count - start);
    const LocalFits fits(settings, problems + start, used);
    Vec polynomial[cubic_terms];
    for (Vec& term : polynomial) term = zero();
    Mask open = zero() == zero();
    Vec degrees = zero();
    for (int degree = settings.degree; degree >= 0 && any(open); --degree) {
      Mask chosen = open;
      if (degree == 3) chosen = open & fits.accepts<3>(settings.threshold);
      if (degree == 2) chosen = open & fits.accepts<2>(settings.threshold);
      if (degree == 1) chosen = open & fits.accepts<1>(settings.threshold);
      fits.solve(degree, chosen, polynomial);
      degrees = select(chosen, Vec(static_cast<double>(degree)), degrees);
      open = open & ~chosen;
    }
    const Lanes degree(degrees);
    for (Index lane = 0; lane < used; ++lane) {
      *problems[start + lane].degree = static_cast<std::int8_t>(degree.at[lane]);
    }
    for (Index i = 0; i < cubic_terms; ++i) {
      const Lanes term(polynomial[i]);
      for (Index lane = 0; lane < used; ++lane)
        problems[start + lane].polynomial[i] = term.at[lane];
    }
  }
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
