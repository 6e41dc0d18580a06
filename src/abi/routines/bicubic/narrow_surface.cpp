#include "abi/routines/bicubic/narrow_surface.h"

#include "base/precision.h"
#include "function/spline/evaluate_grid.h"
#include "linalg/scans.h"

namespace knotwork::abi {
namespace {

using Doubles = SmallBuffer<double, 256>;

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
    return whole_.is_sound() && !std::isnan(lines_[0]) && is_ascending(lines());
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

bool NarrowSurface::evaluate(const NarrowCoordinates& lines, float* values) const {
  const AxisWindow x(knots[x_axis], degrees[x_axis], lines[x_axis]);
  const AxisWindow y(knots[y_axis], degrees[y_axis], lines[y_axis]);
  if (!x.is_valid() || !y.is_valid()) return false;
  const Range rows = x.splines();
  const Range columns = y.splines();
  const Index stride = std::ssize(knots[y_axis]) - degrees[y_axis] - 1;
  const Doubles window(rows.size() * columns.size());
  for (Index i = 0; i < rows.size(); ++i) {
    std::copy_n(coefficients + (rows.first + i) * stride + columns.first, columns.size(),
                &window[i * columns.size()]);
  }
  const Doubles wide(std::ssize(x.lines()) * std::ssize(y.lines()));
  if (!evaluate_grid({x.knots_of(rows), y.knots_of(columns), window.span()}, {x.lines(), y.lines()},
                     {0, 0}, wide.span())) {
    return false;
  }
  narrow(wide.span(), values);
  return true;
}

}  // namespace knotwork::abi
