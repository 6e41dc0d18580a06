#include "function/spline/float_surface.h"

#include "base/precision.h"
#include "function/spline/evaluate_grid.h"

namespace knotwork {
namespace {

constexpr Index on_stack = 256;
using Doubles = SmallBuffer<double, on_stack>;

/// One axis in double precision, cut down to the B-splines that its grid lines need, so
/// that evaluating one point does not convert the whole spline.
class AxisWindow {
 public:
  AxisWindow(std::span<const float> knots, int degree, std::span<const float> lines)
      : knots_(std::ssize(knots)), lines_(std::ssize(lines)), whole_{knots_.span(), degree} {
    std::ranges::copy(knots, knots_.data());
    std::ranges::copy(lines, lines_.data());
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

}  // namespace

bool evaluate_grid(const FloatSurface& surface, const FloatCoordinates& lines, float* values) {
  const AxisWindow x(surface.knots[x_axis], surface.degrees[x_axis], lines[x_axis]);
  const AxisWindow y(surface.knots[y_axis], surface.degrees[y_axis], lines[y_axis]);
  if (!x.is_valid() || !y.is_valid()) return false;
  const Range rows = x.splines();
  const Range columns = y.splines();
  const Index stride = std::ssize(surface.knots[y_axis]) - surface.degrees[y_axis] - 1;
  const Doubles coefficients(rows.size() * columns.size());
  for (Index i = 0; i < rows.size(); ++i) {
    std::copy_n(surface.coefficients + (rows.first + i) * stride + columns.first, columns.size(),
                &coefficients[i * columns.size()]);
  }
  const Doubles wide(std::ssize(x.lines()) * std::ssize(y.lines()));
  if (!evaluate_grid({x.knots_of(rows), y.knots_of(columns), coefficients.span()},
                     {x.lines(), y.lines()}, {0, 0}, wide.span())) {
    return false;
  }
  narrow(wide.span(), values);
  return true;
}

}  // namespace knotwork
