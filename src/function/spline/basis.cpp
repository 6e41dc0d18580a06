#include "function/spline/basis.h"

#include <utility>

namespace knotwork {

namespace {

// The recurrence of Cox and de Boor, in the operation order of kernels/cubic_basis.h. A
// derivative replaces the last steps by the differencing formula, which has the same shape.
template <int Degree>
void raise_basis(const double* t, double x, int derivative, BasisValues& basis) {
  if constexpr (Degree > 1) raise_basis<Degree - 1>(t, x, derivative - 1, basis);
  double carry = 0;
  for (int j = 0; j < Degree; ++j) {
    const double left = t[j - Degree];
    const double right = t[j];
    const double part = basis[j] * (1 / (right - left));
    basis[j] = carry + (derivative > 0 ? -Degree : right - x) * part;
    carry = (derivative > 0 ? Degree : x - left) * part;
  }
  basis[Degree] = carry;
}

template <int Degree>
BasisValues basis_of_degree(const double* t, double x, int derivative) {
  BasisValues basis = {1};
  raise_basis<Degree>(t, x, derivative, basis);
  return basis;
}

// The same recurrence on polynomials. A linear factor is (its value at the lower end) (1 - s) +
// (its value at the upper end) s, so multiplying by it is a convolution.
template <int Degree>
void raise_local_form(const double* t, Interval part, std::array<BasisValues, max_order>& basis) {
  if constexpr (Degree > 1) raise_local_form<Degree - 1>(t, part, basis);
  std::array<double, Degree + 1> carry = {};
  for (int j = 0; j < Degree; ++j) {
    const double left = t[j - Degree];
    const double right = t[j];
    const double span = right - left;
    std::array falling = std::exchange(carry, {});
    for (int a = 0; a < Degree; ++a) {
      falling[a] += basis[j][a] * ((right - part.lower) / span);
      falling[a + 1] += basis[j][a] * ((right - part.upper) / span);
      carry[a] += basis[j][a] * ((part.lower - left) / span);
      carry[a + 1] += basis[j][a] * ((part.upper - left) / span);
    }
    for (int a = 0; a <= Degree; ++a) basis[j][a] = falling[a];
  }
  for (int a = 0; a <= Degree; ++a) basis[Degree][a] = carry[a];
}

}  // namespace

BasisValues basis_at(KnotsView knots, Index interval, double x, int derivative) {
  assert(0 <= interval && interval < knots.interval_count());
  assert(0 <= derivative && derivative <= knots.degree);
  static constexpr std::array by_degree = {basis_of_degree<1>, basis_of_degree<2>,
                                           basis_of_degree<3>, basis_of_degree<4>,
                                           basis_of_degree<5>};
  return by_degree[knots.degree - 1](&knots.t[knots.order() + interval], x, derivative);
}

std::array<BasisValues, max_order> basis_in_local_form(KnotsView knots, Index interval,
                                                       Interval part) {
  assert(knots.interval(interval).contains(part.lower) &&
         knots.interval(interval).contains(part.upper));
  std::array<BasisValues, max_order> basis = {{{1}}};
  static constexpr std::array by_degree = {raise_local_form<1>, raise_local_form<2>,
                                           raise_local_form<3>, raise_local_form<4>,
                                           raise_local_form<5>};
  by_degree[knots.degree - 1](&knots.t[knots.order() + interval], part, basis);
  return basis;
}

// The coefficient is the polynomial's polar form at the B-spline's inner knots, which takes one
// step of de Casteljau's method at each.
double coefficient_of_polynomial(KnotsView knots, Index i, BasisValues bernstein) {
  const Interval domain = knots.domain();
  for (int step = 1; step <= knots.degree; ++step) {
    const double s = (knots.t[i + step] - domain.lower) / domain.length();
    for (int a = 0; a + step <= knots.degree; ++a) {
      bernstein[a] += s * (bernstein[a + 1] - bernstein[a]);
    }
  }
  return bernstein[0];
}

// With l the knot and h the mean interval, B-spline b has h^k (t[b+k+1] - t[b]) over the product
// of t[l] - t[j] for its other knots j. Lengths are taken in units of h to stay in range.
std::array<double, max_order + 1> derivative_jumps(KnotsView knots, Index i) {
  assert(knots.interval(i).length() > 0 && knots.interval(i + 1).length() > 0);
  const auto& t = knots.t;
  const Index l = knots.order() + i;
  const double h = knots.domain().length() / static_cast<double>(knots.interval_count());
  std::array<double, 2 * max_order + 1> distances;
  for (Index j = i; j <= l + knots.order(); ++j) distances[j - i] = (t[l] - t[j]) / h;
  distances[l - i] = 1;
  std::array<double, max_order + 1> jumps = {};
  for (Index b = i; b <= l; ++b) {
    double product = 1;
    for (Index j = b; j <= b + knots.order(); ++j) product *= distances[j - i];
    jumps[b - i] = (t[b + knots.order()] - t[b]) / h / product;
  }
  return jumps;
}

}  // namespace knotwork
