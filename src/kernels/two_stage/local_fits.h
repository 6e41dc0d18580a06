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

template <int Degree>
struct MonomialsToBernstein {
  double at[terms_of(Degree)][terms_of(Degree)];  ///< [Bernstein polynomial][monomial]
};

// A monomial is a product of `Degree` linear factors, each a, b or 1. Its Bernstein coefficients
// come from multiplying them out in the triangle's barycentric coordinates.
template <int Degree>
constexpr MonomialsToBernstein<Degree> monomials_to_bernstein() {
  constexpr double at_corners[3][3] = {{-1.0 / 6, -1.0 / 6, 1.0 / 3}, {-0.5, 0.5, 0}, {1, 1, 1}};
  MonomialsToBernstein<Degree> change = {};
  for (int total = 0, monomial = 0; total <= Degree; ++total) {
    for (int power_of_b = 0; power_of_b <= total; ++power_of_b, ++monomial) {
      double c[Degree + 1][Degree + 1] = {{1}};  // by the powers of the last two coordinates
      for (int d = 1; d <= Degree; ++d) {
        const double* const factor = at_corners[d > total ? 2 : static_cast<int>(d <= power_of_b)];
        for (int i = d; i >= 0; --i) {
          for (int j = d - i; j >= 0; --j) {
            c[i][j] *= (d - i - j) * factor[0] / d;
            if (i > 0) c[i][j] += i * factor[1] * c[i - 1][j] / d;
            if (j > 0) c[i][j] += j * factor[2] * c[i][j - 1] / d;
          }
        }
      }
      for (int i = 0; i <= Degree; ++i) {
        for (int j = 0; i + j <= Degree; ++j)
          change.at[terms_of(i + j - 1) + j][monomial] = c[i][j];
      }
    }
  }
  return change;
}

/// For starting degrees up to `Highest`.
template <int Highest>
class LocalFits {
 public:
  static constexpr Index most_terms = terms_of(Highest);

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

    BlockColumn block[most_terms + 1];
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
        for (Index degree = 1, j = 1; degree <= Highest; ++degree, ++j) {
          for (Index k = 0; k < degree; ++k, ++j) block[j][i] = a * block[j - degree][i];
          block[j][i] = b * block[j - degree - 1][i];
        }
        block[columns_][i] = block[0][i] * point[2];
      }
      reflect_block(triangle_, block, columns_, rows, [](Index /*k*/) {});
    }
  }

  /// Those of the `open` lanes that pass the test for `degree`, which is at most `Degree`.
  template <int Degree>
  [[nodiscard]] Mask accepted(const LocalSettings& settings, int degree, Mask open) const {
    if constexpr (Degree == 0) {
      return open;
    } else {
      if (degree < Degree) return accepted<Degree - 1>(settings, degree, open);
      open = open & (counts_.vec() >= Vec(static_cast<double>(settings.least_points[Degree])));
      return any(open) ? well_conditioned<Degree>(settings.threshold, open) : open;
    }
  }

  /// Where `chosen`, replaces the polynomial by the least-squares one of this degree.
  void solve(int degree, Mask chosen, Vec (&polynomial)[most_terms]) const {
    Vec x[most_terms];
    for (Vec& entry : x) entry = zero();
    for (Index i = terms_of(degree) - 1; i >= 0; --i) {
      Vec total = r(i, columns_);
      for (Index j = i + 1; j < terms_of(degree); ++j) total = mul_sub(r(i, j), x[j], total);
      x[i] = total / r(i, i);
    }
    for (Index i = 0; i < most_terms; ++i) {
      polynomial[i] = select(chosen, x[i], polynomial[i]);
    }
  }

 private:
  template <int Degree>
  [[nodiscard, gnu::noinline]] Mask well_conditioned(double threshold, Mask open) const {
    constexpr Index n = terms_of(Degree);
    static constexpr MonomialsToBernstein<Degree> change = monomials_to_bernstein<Degree>();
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
    const Mask regular = open & (w_square * r_square < Vec(largest_condition * largest_condition));
    // The sum of the squared singular values bounds the largest, and often settles the matter.
    const Vec factor(threshold * threshold);
    const Mask clear = factor * w_square <= Vec(1.0);
    return any(regular & ~clear) ? regular & (clear | is_contraction(w, factor)) : regular;
  }

  /// Whether I - factor W W^T has a Cholesky factor.
  template <Index N>
  static Mask is_contraction(const Vec (&w)[N][N], Vec factor) {
    Vec scaled[N * (N - 1) / 2];  // the factor L of L D L^T by rows, and `unscaled` is L D
    Vec inverse_pivots[N];
    Mask definite = zero() == zero();
    for (Index i = 0; i < N; ++i) {
      Vec unscaled[N];
      for (Index j = 0; j <= i; ++j) {
        Vec product = zero();
        for (Index k = 0; k < N; ++k) product = mul_add(w[i][k], w[j][k], product);
        Vec entry = mul_sub(factor, product, Vec(i == j ? 1.0 : 0.0));
        for (Index k = 0; k < j; ++k)
          entry = mul_sub(unscaled[k], scaled[j * (j - 1) / 2 + k], entry);
        unscaled[j] = entry;
        if (j < i) scaled[i * (i - 1) / 2 + j] = entry * inverse_pivots[j];
      }
      definite = definite & (unscaled[i] >= zero());
      inverse_pivots[i] = Vec(1.0) / unscaled[i];
    }
    return definite;
  }

  [[nodiscard]] Vec r(Index i, Index j) const {
    return triangle_[i * (2 * columns_ + 3 - i) / 2 + j - i];
  }

  Vec triangle_[packed_size(most_terms)];
  Lanes counts_;
  Index columns_;
};

template <int Highest>
void fit_locally_to(const LocalSettings& settings, const LocalProblem* problems, Index count) {
  for (Index start = 0; start < count; start += lanes) {
    const Index used = smaller(lanes, count - start);
    const LocalFits<Highest> fits(settings, problems + start, used);
    Vec polynomial[terms_of(Highest)];
    for (Vec& term : polynomial) term = zero();
    Mask open = zero() == zero();
    Vec degrees = zero();
    for (int degree = settings.degree; degree >= 0 && any(open); --degree) {
      const Mask chosen = fits.template accepted<Highest>(settings, degree, open);
      if (!any(chosen)) continue;
      fits.solve(degree, chosen, polynomial);
      degrees = select(chosen, Vec(static_cast<double>(degree)), degrees);
      open = open & ~chosen;
    }
    const Lanes degree(degrees);
    for (Index lane = 0; lane < used; ++lane) {
      *problems[start + lane].degree = static_cast<std::int8_t>(degree.at[lane]);
    }
    for (Index i = 0; i < terms_of(settings.degree > 3 ? settings.degree : 3); ++i) {
      const Lanes term(polynomial[i]);
      for (Index lane = 0; lane < used; ++lane)
        problems[start + lane].polynomial[i] = term.at[lane];
    }
  }
}

inline void fit_locally(const LocalSettings& settings, const LocalProblem* problems, Index count) {
  (settings.degree <= 3 ? fit_locally_to<3>
                        : fit_locally_to<highest_local_degree>)(settings, problems, count);
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
