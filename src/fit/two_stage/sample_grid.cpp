// On a grid the products of polynomials that are orthonormal along each axis are orthonormal too,
// so the fit is their series, cut off at the degree.
#include "fit/two_stage/sample_grid.h"

#include <cmath>
#include <numeric>

#include "fit/two_stage/pattern.h"

namespace knotwork {
namespace {

/// A polynomial in one variable, by its coefficients and by its values on the lines.
struct LinePolynomial {
  std::vector<double> powers;
  std::vector<double> values;
};

/// Of degrees 0 to `degree`, by Gram and Schmidt.
std::vector<LinePolynomial> orthonormal_on(const std::vector<double>& lines, int degree) {
  std::vector<LinePolynomial> family;
  for (int d = 0; d <= degree; ++d) {
    LinePolynomial p = {std::vector<double>(degree + 1), std::vector<double>(lines.size(), 1)};
    p.powers[0] = 1;
    if (d > 0) {
      std::ranges::rotate_copy(family.back().powers, family.back().powers.end() - 1,
                               p.powers.begin());
      std::ranges::transform(family.back().values, lines, p.values.begin(), std::multiplies());
    }
    const auto product = [&](const LinePolynomial& q) {
      return std::inner_product(p.values.begin(), p.values.end(), q.values.begin(), 0.0);
    };
    for (const LinePolynomial& q : family) {
      const auto less = [part = product(q)](double own, double other) {
        return own - part * other;
      };
      std::ranges::transform(p.powers, q.powers, p.powers.begin(), less);
      std::ranges::transform(p.values, q.values, p.values.begin(), less);
    }
    const double norm = std::sqrt(product(p));
    for (double& power : p.powers) power /= norm;
    for (double& value : p.values) value /= norm;
    family.push_back(std::move(p));
  }
  return family;
}

}  // namespace

SampleGrid::SampleGrid(int level) : terms_(kernels::terms_of(3 * level)) {
  const int degree = 3 * level;
  const Index side = 4 * level + 1;
  count_ = side * side;
  std::vector<double> a_lines;
  std::vector<double> b_lines;
  for (Index k = 0; k < side; ++k) {
    const double from_middle = static_cast<double>(k) / (4 * level) - 0.5;
    a_lines.push_back(from_middle - Pattern::centroid_a);
    b_lines.push_back(from_middle * level);
  }
  for (Index s = 0; s < round_up(count_, kernels::group); ++s) {
    a_.push_back(a_lines[s % side]);
    b_.push_back(b_lines[s / side % side]);
  }

  const std::vector<LinePolynomial> in_a = orthonormal_on(a_lines, degree);
  const std::vector<LinePolynomial> in_b = orthonormal_on(b_lines, degree);
  weights_.resize(terms_ * count_);
  for (int p = 0; p <= degree; ++p) {
    for (int q = 0; p + q <= degree; ++q) {
      for (int k = 0; k < (p + 1) * (q + 1); ++k) {
        const auto [i, j] = std::div(k, q + 1);
        const double coefficient = in_a[p].powers[i] * in_b[q].powers[j];
        double* const row = &weights_[LocalPolynomials::term(i, j) * count_];
        for (Index s = 0; s < count_; ++s)
          row[s] += coefficient * in_a[p].values[s % side] * in_b[q].values[s / side];
      }
    }
  }
}

void SampleGrid::add_fit(const double* values, double* polynomial) const {
  for (Index k = 0; k < terms_; ++k)
    polynomial[k] += kernels::active().dot(&weights_[k * count_], values, count_);
}

}  // namespace knotwork
