#include "abi/pda/pda.h"
#include "spline/evaluate_grid.h"

using namespace knotwork;
using namespace knotwork::abi;

namespace {

constexpr Index on_stack = 256;
using Doubles = SmallBuffer<double, on_stack>;

/// One axis of a call in double precision, cut down to the B-splines that its grid lines need, so
/// that evaluating one point does not convert the whole spline.
class AxisWindow {
 public:
  AxisWindow(const float* knots, Index knot_count, int degree, const float* lines, Index line_count)
      : knots_(knot_count), lines_(line_count), whole_{knots_.span(), degree} {
    std::copy_n(knots, knot_count, knots_.data());
    std::copy_n(lines, line_count, lines_.data());
  }

  [[nodiscard]] bool is_valid() const {
    return whole_.is_sound() && !std::isnan(lines_[0]) &&
           kernels::active().is_ascending(lines_.data(), std::ssize(lines()));
  }

  [[nodiscard]] std::span<const double> lines() const { return lines_.span(); }

  [[nodiscard]] Range splines() const {
    const auto locate = [&](double x) { return whole_.locate(whole_.domain().clamp(x)); };
    const Index first = locate(lines().front());
    return {first, (lines().size() == 1 ? first : locate(lines().back())) + whole_.order()};
  }

  [[nodiscard]] KnotsView knots_of(Range splines) const {
    return {whole_.t.subspan(splines.first, splines.size() + whole_.order()), whole_.degree};
  }

 private:
  Doubles knots_;
  Doubles lines_;
  KnotsView whole_;
};

int evaluate(const AxisWindow& x, const AxisWindow& y, const float* c, Index stride, float* z) {
  if (!x.is_valid() || !y.is_valid()) return pda::invalid_input;
  const Range rows = x.splines();
  const Range columns = y.splines();
  const Doubles coefficients(rows.size() * columns.size());
  for (Index i = 0; i < rows.size(); ++i) {
    std::copy_n(c + (rows.first + i) * stride + columns.first, columns.size(),
                &coefficients[i * columns.size()]);
  }
  const Doubles values(std::ssize(x.lines()) * std::ssize(y.lines()));
  if (!evaluate_grid({x.knots_of(rows), y.knots_of(columns), coefficients.span()},
                     {x.lines(), y.lines()}, {0, 0}, values.span())) {
    return pda::invalid_input;
  }
  pda::narrow(values.span(), z);
  return 0;
}

}  // namespace

void pda_bispev_(const float* tx, const int* nx, const float* ty, const int* ny, const float* c,
                 const int* kx, const int* ky, const float* x, const int* mx, const float* y,
                 const int* my, float* z, float* /*wrk*/, const int* lwrk, int* /*iwrk*/,
                 const int* kwrk, int* ier) {
  *ier = pda::run([&] {
    if (!pda::is_degree(*kx) || !pda::is_degree(*ky) || *mx < 1 || *my < 1)
      return pda::invalid_input;
    const Index x_order = *kx + 1;
    const Index y_order = *ky + 1;
    if (*nx < 2 * x_order || *ny < 2 * y_order ||
        (*nx - x_order) * (*ny - y_order) > pda::largest_int ||
        Index{*mx} * *my > pda::largest_int || *lwrk < *mx * x_order + *my * y_order ||
        *kwrk < Index{*mx} + *my) {
      return pda::invalid_input;
    }
    return evaluate({tx, *nx, *kx, x, *mx}, {ty, *ny, *ky, y, *my}, c, *ny - y_order, z);
  });
}
