// All the roots of a real polynomial, by the simultaneous iteration of Aberth and Ehrlich, started
// from the Newton polygon as in D. A. Bini (Numer. Algorithms 13, 1996). Nothing is divided out, so
// small roots are as accurate as large ones.
#pragma once

#include <complex>
#include <optional>
#include <span>
#include <vector>

namespace knotwork::companions {

/// The coefficients are finite and come highest first, and the first is not 0. The roots come in
/// order of falling modulus. A real one has an imaginary part of exactly 0, and the others come in
/// exact conjugate pairs, the positive imaginary part first. Nothing if the iteration fails.
std::optional<std::vector<std::complex<double>>> polynomial_roots(std::span<const double> a);

}  // namespace knotwork::companions
