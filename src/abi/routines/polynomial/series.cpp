#include "abi/routines/polynomial/series.h"

#include "linalg/scans.h"

namespace knotwork::abi {
namespace {

Series gathered(const SeriesArguments& series) {
  Series a(series.terms());
  for (Index i = 0; i < series.terms(); ++i) a[i] = series.a[i * series.spacing.stride.value];
  return a;
}

Fault blame(const SeriesArguments& series) {
  return explain_bad_series(series.a, series.terms(), series.spacing.stride.value);
}

void scatter(const Series& result, double* to, const Spacing& spacing) {
  for (Index i = 0; i < std::ssize(result); ++i) to[i * spacing.stride.value] = result[i];
}

}  // namespace

Fault explain_bad_series(const double* a, Index terms, Index stride) {
  for (Index i = 0; i < terms * stride; i += stride) {
    if (!std::isfinite(a[i])) {
      return {Cause::value_not_finite, "{}, but it must be finite.", Element{"a", i, a[i]}};
    }
  }
  return {Cause::value_not_finite, "The result overflows. Scale {} down.", Name{"a"}};
}

Status differentiate_series(const SeriesArguments& series, double* patm1, double* adif,
                            const Spacing& spacing) {
  if (Status fault = check_series(series)) return fault;
  if (Status fault = check_spacing(spacing, series.terms())) return fault;
  const Series a = gathered(series);
  const Series result = derivative(a, series.domain);
  const double at_lower_end = series_at(a.data(), series.terms(), 1, -1);
  if (!all_finite(result) || !std::isfinite(at_lower_end)) return blame(series);
  scatter(result, adif, spacing);
  *patm1 = at_lower_end;
  return success;
}

Status integrate_series(const SeriesArguments& series, double qatm1, double* aintc,
                        const Spacing& spacing) {
  if (Status fault = check_series(series)) return fault;
  if (Status fault = check_spacing(spacing, series.terms() + 1)) return fault;
  if (Status fault = check_finite(Cause::value_not_finite, Real{"qatm1", qatm1})) return fault;
  const Series result = integral(gathered(series), series.domain, qatm1);
  if (!all_finite(result)) return blame(series);
  scatter(result, aintc, spacing);
  return success;
}

}  // namespace knotwork::abi
