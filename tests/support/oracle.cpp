#include "support/oracle.h"

#include <algorithm>
#include <stdexcept>

extern "C" void dgelss_(const int* m, const int* n, const int* nrhs, double* a, const int* lda,
                        double* b, const int* ldb, double* s, const double* rcond, int* rank,
                        double* work, const int* lwork, int* info);

namespace knotwork::test {
namespace {

using Wide = long double;
using WideRow = std::vector<Wide>;

Wide b_spline(const Reals& t, Index i, int degree, double x, double right_end, int order) {
  if (x < t[i] || x > t[i + degree + 1]) return 0;
  if (degree == 0) return (x < right_end ? x < t[i + 1] : t[i] < x) ? 1 : 0;
  const auto term = [&](Index j, Wide numerator) -> Wide {
    if (t[j + degree] == t[j]) return 0;
    return numerator / (Wide{t[j + degree]} - t[j]) *
           b_spline(t, j, degree - 1, x, right_end, std::max(order - 1, 0));
  };
  if (order > 0) return term(i, degree) - term(i + 1, degree);
  return term(i, Wide{x} - t[i]) + term(i + 1, Wide{t[i + degree + 1]} - x);
}

WideRow basis(const Reals& t, int degree, double x, int order) {
  WideRow values(t.size() - degree - 1);
  for (Index i = 0; i < std::ssize(values); ++i) {
    values[i] = b_spline(t, i, degree, x, t[values.size()], order);
  }
  return values;
}

/// A weighted equation, with its right-hand side last.
WideRow equation(const Spline& spline, const Scattered& data, Index r) {
  const WideRow along_y = basis(spline.y_knots, spline.y_degree, data.y[r], 0);
  WideRow row;
  for (const Wide a : basis(spline.x_knots, spline.x_degree, data.x[r], 0)) {
    for (const Wide b : along_y) row.push_back(data.w[r] * a * b);
  }
  row.push_back(data.w[r] == 0 ? 0 : Wide{data.w[r]} * data.f[r]);
  return row;
}

void rotate_into(std::vector<WideRow>& triangle, WideRow row) {
  for (std::size_t k = 0; k < triangle.size(); ++k) {
    if (row[k] == 0) continue;
    const Wide norm = std::hypot(triangle[k][k], row[k]);
    const Wide cosine = triangle[k][k] / norm;
    const Wide sine = row[k] / norm;
    for (std::size_t j = k; j < row.size(); ++j) {
      const Wide kept = triangle[k][j];
      triangle[k][j] = cosine * kept + sine * row[j];
      row[j] = cosine * row[j] - sine * kept;
    }
  }
}

DenseSolution solve_equations(const std::vector<WideRow>& equations, double threshold) {
  std::vector<Reals> rows;
  Reals rhs;
  for (const WideRow& row : equations) {
    rows.emplace_back(row.begin(), row.end() - 1);
    rhs.push_back(static_cast<double>(row.back()));
  }
  return solve_by_svd(rows, rhs, threshold);
}

double mean_of(const Scattered& data) {
  double total = 0;
  double weight = 0;
  for (Index r = 0; r < data.size(); ++r) {
    if (data.w[r] != 0) total += data.w[r] * data.w[r] * data.f[r];
    weight += data.w[r] * data.w[r];
  }
  return total / weight;
}

}  // namespace

double value_of(const Spline& spline, double x, double y, int x_order, int y_order) {
  const WideRow along_x = basis(spline.x_knots, spline.x_degree, x, x_order);
  const WideRow along_y = basis(spline.y_knots, spline.y_degree, y, y_order);
  Wide sum = 0;
  for (std::size_t i = 0; i < along_x.size(); ++i) {
    for (std::size_t j = 0; j < along_y.size() && along_x[i] != 0; ++j) {
      sum += spline.c[i * along_y.size() + j] * along_x[i] * along_y[j];
    }
  }
  return static_cast<double>(sum);
}

Reals values_of(const Spline& spline, const Reals& x, const Reals& y, int x_order, int y_order) {
  Reals values(x.size());
  for (std::size_t i = 0; i < x.size(); ++i) {
    values[i] = value_of(spline, x[i], y[i], x_order, y_order);
  }
  return values;
}

double residual_of(const Spline& spline, const Scattered& data) {
  double sum = 0;
  for (Index r = 0; r < data.size(); ++r) {
    if (data.w[r] == 0) continue;
    sum += std::pow(data.w[r] * (value_of(spline, data.x[r], data.y[r]) - data.f[r]), 2);
  }
  return sum;
}

DenseSolution solve_by_svd(const std::vector<Reals>& rows, Reals rhs, double relative_threshold) {
  const int m = static_cast<int>(rows.size());
  const int n = static_cast<int>(rows[0].size());
  Reals matrix;
  for (int j = 0; j < n; ++j) {
    for (const Reals& row : rows) matrix.push_back(row[j]);
  }
  const int one = 1;
  const int longer = std::max(m, n);
  const int work_size = 8 * longer + 64;
  rhs.resize(longer);
  Reals singular_values(std::min(m, n));
  Reals workspace(work_size);
  int rank = 0;
  int info = 0;
  dgelss_(&m, &n, &one, matrix.data(), &m, rhs.data(), &longer, singular_values.data(),
          &relative_threshold, &rank, workspace.data(), &work_size, &info);
  if (info != 0) throw std::runtime_error("dgelss failed");
  return {first(rhs, n), singular_values, rank};
}

DenseFit fit_by_svd(const Spline& knots, const Scattered& data, double relative_threshold) {
  std::vector<WideRow> equations(data.size());
  for (Index r = 0; r < data.size(); ++r) equations[r] = equation(knots, data, r);
  const DenseSolution solution = solve_equations(equations, relative_threshold);
  return {solution.x, solution.rank};
}

DenseFit fit_by_documented_rule(const Spline& knots, const Scattered& data, double eps) {
  const std::size_t n = equation(knots, data, 0).size() - 1;
  std::vector<WideRow> triangle(n, WideRow(n + 1));
  Wide mean_square = 0;
  for (Index r = 0; r < data.size(); ++r) {
    rotate_into(triangle, equation(knots, data, r));
    mean_square += Wide{data.w[r]} * data.w[r];
  }
  mean_square /= data.size() - std::ranges::count(data.w, 0.0);

  Reals dl;
  std::vector<WideRow> kept;
  for (std::size_t k = 0; k < n; ++k) {
    WideRow row = triangle[k];
    dl.push_back(static_cast<double>(row[k] * row[k] / mean_square));
    if (dl.back() < eps) {
      row[k] = 0;
      rotate_into(triangle, row);
      continue;
    }
    // Scaling an equation changes no solution, and spares the SVD the spread of the weights.
    for (Wide& entry : row) entry /= triangle[k][k];
    kept.push_back(row);
  }
  return {solve_equations(kept, 0).x, std::ssize(kept), dl};
}

Reals fit_with_damping(const Spline& knots, const Scattered& data, double damping) {
  std::vector<WideRow> equations(data.size());
  for (Index r = 0; r < data.size(); ++r) equations[r] = equation(knots, data, r);
  const double mean = mean_of(data);
  const std::size_t n = equations[0].size() - 1;
  for (std::size_t k = 0; k < n; ++k) {
    equations.emplace_back(n + 1)[k] = damping;
    equations.back()[n] = damping * mean;
  }
  return solve_equations(equations, 0).x;
}

}  // namespace knotwork::test
