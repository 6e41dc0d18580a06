#include "companions/abi/dense_equations.h"

#include <initializer_list>

#include "companions/methods/crout.h"
#include "linalg/scans.h"

namespace knotwork::abi::companions {
namespace {

Status check_shapes(Index n, Index m, std::initializer_list<Count> leading) {
  if (Status fault = check_count(Cause::equation_count, {"n", n}, 0)) return fault;
  if (Status fault = check_count(Cause::equation_count, {"m", m}, 0)) return fault;
  for (const Count dimension : leading) {
    if (Status fault = check_count(Cause::leading_dimension, dimension, std::max<Index>(1, n)))
      return fault;
  }
  return success;
}

/// Messages count the elements of the whole array.
Status read_columns(Columns<const CallerReal> given, Matrix& columns) {
  for (Index j = 0; j < columns.rows(); ++j) {
    std::copy_n(given.column(j), columns.columns(), columns.row(j));
    for (Index i = 0; i < columns.columns(); ++i) {
      if (std::isfinite(columns.row(j)[i])) continue;
      return Fault(Cause::value_not_finite,
                   "Row {} of column {} of {} is {}, but it must be finite.", i + 1, j + 1,
                   Name{given.name}, columns.row(j)[i]);
    }
  }
  return success;
}

void store_columns(const Matrix& columns, Columns<CallerReal> to) {
  for (Index j = 0; to.values != nullptr && j < columns.rows(); ++j)
    std::transform(columns.row(j), columns.row(j) + columns.columns(), to.column(j), for_caller);
}

Fault singular_matrix() {
  return {Cause::singular, "{} is singular, or so nearly that the result overflows.", Name{"a"}};
}

bool can_be_stored(const Matrix& columns) {
  return largest_magnitude(columns.values()) <= largest_real;
}

}  // namespace

Status solve_accurately(Index n, Index m, Columns<const CallerReal> a, Columns<const CallerReal> b,
                        Columns<CallerReal> c, Columns<CallerReal> aa, Columns<CallerReal> bb) {
  if (Status fault = check_shapes(n, m, {a.leading, b.leading, c.leading, aa.leading, bb.leading}))
    return fault;
  if (n == 0) return success;
  Matrix matrix(n, n);
  Matrix sides(m, n);
  if (Status fault = read_columns(a, matrix)) return fault;
  if (Status fault = read_columns(b, sides)) return fault;
  const auto factors = methods::CroutFactors::of(matrix);
  if (!factors) return singular_matrix();

  Matrix solutions(m, n);
  Matrix residuals(m, n);
  Index unsettled = 0;
  for (Index j = m - 1; j >= 0; --j) {
    if (!factors->solve_accurately(matrix, std::span(sides.row(j), n), 2 * machine_precision,
                                   std::span(solutions.row(j), n), std::span(residuals.row(j), n)))
      unsettled = j + 1;
  }
  if (!can_be_stored(solutions)) return singular_matrix();
  store_columns(solutions, c);
  store_columns(factors->columns(), aa);
  store_columns(residuals, bb);
  if (unsettled == 0) return success;
  return Fault(Cause::no_convergence,
               "{} is too ill-conditioned: the corrections to column {} of {} do not shrink.",
               Name{"a"}, unsettled, Name{"c"})
      .with_result();
}

Status invert(Index n, Columns<const CallerReal> a, Columns<CallerReal> x) {
  if (Status fault = check_shapes(n, 0, {a.leading, x.leading})) return fault;
  if (n == 0) return success;
  Matrix matrix(n, n);
  if (Status fault = read_columns(a, matrix)) return fault;
  const auto factors = methods::CroutFactors::of(matrix);
  if (!factors) return singular_matrix();

  // Rounding seldom leaves a pivot of a singular matrix at exactly zero. The sum of |A(i,j) X(j,i)|
  // over j would be 1 if nothing cancelled, whatever the scales of the rows and columns, and then
  // reaches 1 / rounding.
  Matrix inverse(n, n);
  for (Index i = 0; i < n; ++i) {
    for (Index j = 0; j < n; ++j) inverse.row(i)[j] = i == j ? 1 : 0;
    factors->solve(std::span(inverse.row(i), n));
    double cancellation = 0;
    for (Index j = 0; j < n; ++j) cancellation += std::abs(matrix.row(j)[i] * inverse.row(i)[j]);
    if (!(cancellation < 0x1p51)) return singular_matrix();
  }
  if (!can_be_stored(inverse)) return singular_matrix();
  store_columns(inverse, x);
  return success;
}

}  // namespace knotwork::abi::companions
