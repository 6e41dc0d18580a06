#include "abi/routines/polynomial/surfaces.h"

#include "abi/common/lengths.h"
#include "abi/routines/polynomial/series.h"
#include "fit/polynomial/lines_fit.h"
#include "linalg/scans.h"

namespace knotwork::abi {
namespace {

Status check_degrees(Index k, Index l, Index na) {
  if (Status fault = check_counts(Cause::degree, {Count{"k", k}, {"l", l}}, 0, -1)) return fault;
  return lengths::e02caf::na(k, l).check(na);
}

Status check_factor_length(Count length, Count degree) {
  if (length.value >= 1 && length.value <= degree.value + 1) return success;
  return Fault(Cause::factor_degree, "{}, but with {} it must be from 1 to {}.", length, degree,
               degree.value + 1);
}

Status check_line_counts(const LinesCall& call) {
  if (Status fault = check_degrees(call.k, call.l, call.na)) return fault;
  if (Status fault = check_factor_length({"inuxp1", call.inuxp1}, {"k", call.k})) return fault;
  if (Status fault = check_factor_length({"inuyp1", call.inuyp1}, {"l", call.l})) return fault;
  if (Status fault = check_count(Cause::line_count, {"n", call.n}, call.l - call.inuyp1 + 2)) {
    return fault;
  }
  const Index least = call.k - call.inuxp1 + 2;
  Length total = 0;
  for (Index s = 0; s < call.n; ++s) {
    if (call.m[s] < least) {
      return Fault(Cause::point_count, "{}, but each line needs at least {} = {} points.",
                   Element{"m", s, static_cast<double>(call.m[s]), true}, Name{"k-inuxp1+2"},
                   least);
    }
    total = total + call.m[s];
  }
  if (Status fault = check_count(Cause::point_count, {"sum(m)", total.value()}, 1)) return fault;
  if (Status fault = lengths::e02caf::mtot(total).check(call.mtot)) return fault;
  return lengths::e02caf::nwork(total).check(call.nwork);
}

/// An array of one element is never read, since programs leave it unset.
std::span<const double> factor_of(const double* series, Index length) {
  return length > 1 ? std::span(series, length) : unit_series;
}

Status check_factor(const char* name, std::span<const double> factor) {
  const Array series(name, factor.data(), std::ssize(factor));
  if (Status fault = check_finite(Cause::zero_factor, series)) return fault;
  if (factor.back() != 0) return success;
  return Fault(Cause::zero_factor, "{}, but a factor's last coefficient must not be zero.",
               series.element(std::ssize(factor) - 1));
}

Status check_line(const LinesCall& call, Index s, Range points, const PolynomialData& line) {
  const auto part = [&](const char* name, const double* values) {
    return Array(name, values, points.end).part(points);
  };
  if (!(line.domain.length() > 0) || !std::isfinite(line.domain.length())) {
    return Fault(Cause::empty_domain,
                 "{} and {}, but the second must be the greater, by a finite amount.",
                 Element{"xmin", s, call.xmin[s]}, Element{"xmax", s, call.xmax[s]});
  }
  const Array x = part("x", call.x);
  if (Status fault = check_inside(x, line.domain)) return fault;
  if (Status fault = check_increasing(x, Order::with_ties)) return fault;
  if (!all_finite_where_weighted(line.y, line.w)) {
    if (Status fault = check_finite(Cause::value_not_finite, part("w", call.w))) return fault;
    Index i = 0;
    while (line.w[i] == 0 || std::isfinite(line.y[i])) ++i;
    return check_finite(Cause::value_not_finite, part("f", call.f).part({i, i + 1}));
  }
  const Index needed = call.k - call.inuxp1 + 2;
  const Index found = useful_places(line, factor_of(call.nux, call.inuxp1), needed);
  if (found == needed) return success;
  return Fault(Cause::too_little_weight,
               "The line at {} has {} distinct values of {} with weight, but it needs {}.",
               Element{"y", s, call.y[s]}, found, Name{"x"}, needed);
}

}  // namespace

Status LinesCall::run() const {
  if (Status fault = check_line_counts(*this)) return fault;
  if (Status fault = check_factor("nux", factor_of(nux, inuxp1))) return fault;
  if (Status fault = check_factor("nuy", factor_of(nuy, inuyp1))) return fault;
  std::vector<PolynomialData> lines;
  lines.reserve(n);
  for (Index s = 0, first = 0; s < n; first += m[s++]) {
    lines.push_back({std::span(x + first, m[s]),
                     std::span(f + first, m[s]),
                     std::span(w + first, m[s]),
                     {xmin[s], xmax[s]}});
    if (Status fault = check_line(*this, s, {first, first + m[s]}, lines.back())) return fault;
  }
  const Array places("y", y, n);
  if (Status fault = n > 1 ? check_abscissae(places) : check_increasing(places)) {
    return fault->on(y_axis);
  }
  const LinesFit fit = {lines, places.values,          k + 1,
                        l + 1, factor_of(nux, inuxp1), factor_of(nuy, inuyp1)};
  const Index needed = l - inuyp1 + 2;
  if (n > 1 && useful_places({fit.y, {}, {}, {y[0], y[n - 1]}}, fit.y_factor, needed) < needed) {
    return Fault(Cause::too_little_weight, "Fewer than {} lines lie off the zeros of {}.", needed,
                 Name{"nuy"});
  }
  const std::vector<double> coefficients = fit.coefficients();
  if (coefficients.empty()) {
    return Fault(Cause::singular,
                 "The fit overflows: {} or {} is too large, or the points are too close together "
                 "for the degrees.",
                 Name{"f"}, Name{"w"});
  }
  std::ranges::copy(coefficients, a);
  return success;
}

Status AlongLineCall::run() const {
  if (Status fault = check_count(Cause::index_range, {"mfirst", mfirst}, 1)) return fault;
  if (Status fault = check_count(Cause::index_range, {"mlast", mlast}, mfirst)) return fault;
  if (Status fault = check_degrees(k, l, na)) return fault;
  if (Status fault = lengths::e02cbf::nwork(k).check(nwork)) return fault;
  Status in_y = check_limits({"ymin", y_domain.lower}, {"ymax", y_domain.upper});
  if (in_y || (in_y = check_between({"y", y}, y_domain))) return in_y->on(y_axis);
  if (Status fault = check_limits({"xmin", x_domain.lower}, {"xmax", x_domain.upper})) return fault;
  const Array points = Array("x", x, mlast).part({mfirst - 1, mlast});
  if (Status fault = check_inside(points, x_domain)) return fault;

  const std::span series(a, (k + 1) * (l + 1));
  if (evaluate_along_line(series, l + 1, normalised(y_domain, y), x_domain, points.values,
                          ff + mfirst - 1)) {
    return success;
  }
  return explain_bad_series(a, std::ssize(series), 1);
}

}  // namespace knotwork::abi
