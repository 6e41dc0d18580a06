// Values, derivatives and integrals of Chebyshev series.
#pragma once

#include "abi/common/checks.h"
#include "function/polynomial/series.h"

namespace knotwork::abi {

/// The spacing of a series in an array. Only Fortran states the array's length.
struct Spacing {
  Count stride;
  std::optional<Count> length = std::nullopt;
};

struct SeriesArguments {
  Count count;
  Index least;  ///< 1 if `count` is the number of terms, and 0 if it is the degree.
  const double* a;
  Spacing spacing;
  Interval domain;

  [[nodiscard]] Index terms() const { return count.value + 1 - least; }
};

/// The limits must be in order, and the distance between them finite.
inline Status check_limits(Real lower, Real upper) {
  if (lower.value < upper.value && std::isfinite(upper.value - lower.value)) return success;
  return Fault(Cause::empty_domain,
               "{} and {}, but the second must be the greater, by a finite amount.", lower, upper);
}

/// Finds the coefficient to blame for a result that is not finite, or else reports an overflow.
Fault explain_bad_series(const double* a, Index terms, Index stride);

inline Status store_series_value(const double* a, Index terms, Index stride, double t, double* p) {
  const double value = series_at(a, terms, stride, t);
  if (!std::isfinite(value)) return explain_bad_series(a, terms, stride);
  *p = value;
  return success;
}

/// Each evaluates the series, unless anything is wrong with the call. They need no guard.
template <class Stored>
KNOTWORK_ALWAYS_INLINE inline bool try_quick_path(Index terms, const Stored* a, Stored xcap,
                                                  Stored* p) {
  return terms >= 1 && terms <= longest_array && a != nullptr && p != nullptr &&
         knotwork::try_quick_path(a, terms, xcap, p);
}
template <class Stored>
KNOTWORK_ALWAYS_INLINE inline bool try_quick_path(Index terms, const Stored* a, Index stride,
                                                  Index length, Stored lower, Stored upper,
                                                  Stored x, Stored* result) {
  return terms >= 1 && stride >= 1 && a != nullptr && result != nullptr &&
         (Length(terms - 1) * stride).value() < std::min(length, longest_array) &&
         knotwork::try_quick_path(a, terms, stride, lower, upper, x, result);
}

inline Status evaluate_normalised(Index nplus1, const double* a, double xcap, double* p) {
  if (Status fault = check_count(Cause::degree, {"nplus1", nplus1}, 1)) return fault;
  if (std::abs(xcap) <= 1 + 4 * machine_precision) return store_series_value(a, nplus1, 1, xcap, p);
  *p = 0;
  return check_between({"xcap", xcap}, {-1, 1});
}

inline Status check_spacing(const Spacing& spacing, Index terms) {
  if (Status fault = check_at_least(Cause::stride, spacing.stride, 1)) return fault;
  const Index needed = (Length(terms - 1) * spacing.stride.value + 1).value();
  if (needed > longest_array) {
    return Fault(Cause::stride, "{}, but no array can hold {} terms so far apart.", spacing.stride,
                 terms);
  }
  if (!spacing.length || spacing.length->value >= needed) return success;
  return Fault(Cause::array_length, "{}, but it must be at least {} for {} terms with {}.",
               *spacing.length, needed, terms, spacing.stride);
}

inline Status check_series(const SeriesArguments& series) {
  if (Status fault = check_count(Cause::degree, series.count, series.least)) return fault;
  if (Status fault = check_spacing(series.spacing, series.terms())) return fault;
  return check_limits({"xmin", series.domain.lower}, {"xmax", series.domain.upper});
}

inline Status evaluate_series_at(const SeriesArguments& series, double x, double* result) {
  if (Status fault = check_series(series)) return fault;
  if (Status fault = check_between({"x", x}, series.domain)) return fault;
  return store_series_value(series.a, series.terms(), series.spacing.stride.value,
                            normalised(series.domain, x), result);
}

/// In both, the result may overwrite the series.
Status differentiate_series(const SeriesArguments& series, double* patm1, double* adif,
                            const Spacing& spacing);
Status integrate_series(const SeriesArguments& series, double qatm1, double* aintc,
                        const Spacing& spacing);

}  // namespace knotwork::abi
