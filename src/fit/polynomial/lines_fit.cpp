#include "fit/polynomial/lines_fit.h"

#include "base/parallel.h"
#include "linalg/matrix.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

/// A factor's size makes no difference to the fit, but could make its squares overflow.
Series of_unit_size(std::span<const double> factor) {
  Series scaled(factor.begin(), factor.end());
  const double by = scale_of(factor).factor();
  for (double& coefficient : scaled) coefficient *= by;
  return scaled;
}

}  // namespace

Index useful_places(const PolynomialData& data, std::span<const double> factor, Index enough) {
  double rounding = 0;  // of the value of the factor, in which no |T_j| exceeds 1
  for (const double a : factor)
    rounding += 4 * std::numeric_limits<double>::epsilon() * std::abs(a);
  Index found = 0;
  std::optional<double> last;
  for (Index i = 0; i < std::ssize(data.x) && found < enough; ++i) {
    const double t = normalised(data.domain, data.x[i]);
    if ((!data.w.empty() && data.w[i] == 0) || data.x[i] == last ||
        std::abs(series_at(factor.data(), std::ssize(factor), 1, t)) <= rounding) {
      continue;
    }
    last = data.x[i];
    ++found;
  }
  return found;
}

std::vector<double> LinesFit::coefficients() const {
  const Index count = std::ssize(lines);
  const Index free_x = x_terms - std::ssize(x_factor) + 1;
  const Index free_y = y_terms - std::ssize(y_factor) + 1;
  assert(count >= 1 && y.size() == lines.size() && free_x >= 1 && free_y >= 1);
  const Series in_x = of_unit_size(x_factor);
  const Series in_y = of_unit_size(y_factor);

  Matrix by_line(free_x, count);
  Matrix precisions(free_x, count);
  Index points = 0;
  for (const PolynomialData& line : lines) points += std::ssize(line.x);
  const int threads = threads_for(points * (free_x * (free_x * cost::fold_entry)), count);
  parallel_for(count, threads, [&](Index s, int /*worker*/) {
    const ChebyshevProblem problem(lines[s], free_x, in_x);
    const Series series = problem.solution(free_x);
    const std::vector<double> precision = problem.precisions();
    for (Index i = 0; i < free_x; ++i) {
      by_line.row(i)[s] = series[i];
      precisions.row(i)[s] = precision[i];
    }
  });
  if (!all_finite(by_line.values()) || !all_finite(precisions.values())) return {};

  // A single line spans no domain in y, so it is put at the middle of [-1, 1].
  const double middle = 0;
  const std::span<const double> places = count > 1 ? y : std::span(&middle, 1);
  const Interval domain = count > 1 ? Interval{y.front(), y.back()} : Interval{-1, 1};
  Matrix by_y_term(y_terms, free_x);
  for (Index i = 0; i < free_x; ++i) {
    const ChebyshevProblem problem(
        {places, {by_line.row(i), y.size()}, {precisions.row(i), y.size()}, domain}, free_y, in_y);
    const Series series = product(problem.solution(free_y), in_y);
    for (Index j = 0; j < y_terms; ++j) by_y_term.row(j)[i] = series[j];
  }

  std::vector<double> a(x_terms * y_terms);
  for (Index j = 0; j < y_terms; ++j) {
    const Series series = product(std::span(by_y_term.row(j), free_x), in_x);
    for (Index i = 0; i < x_terms; ++i) a[i * y_terms + j] = series[i];
  }
  return all_finite(a) ? a : std::vector<double>();
}

}  // namespace knotwork
