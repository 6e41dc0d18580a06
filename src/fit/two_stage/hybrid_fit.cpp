#include "fit/two_stage/hybrid_fit.h"

#include "linalg/vectors.h"

namespace knotwork {
namespace {

/// The Bernstein polynomials of the chosen triangle at some places, one polynomial after another.
void tabulate_bernstein(int degree, const kernels::PlanePoints& places,
                        std::vector<double>& table) {
  constexpr std::array<double, kernels::highest_local_degree + 1> factorials = {1,  1,   2,  6,
                                                                                24, 120, 720};
  table.resize(kernels::terms_of(degree) * places.count);
  for (Index r = 0; r < places.count; ++r) {
    const double a = places.a[r] + Pattern::centroid_a;
    const double b = places.b[r] + Pattern::centroid_b;
    const std::array barycentric = {2 * a, b - a, 1 - a - b};
    std::array<std::array<double, factorials.size()>, 3> powers = {{{1}, {1}, {1}}};  // x^n / n!
    for (int corner = 0; corner < 3; ++corner) {
      double power = 1;
      for (int n = 1; n <= degree; ++n) {
        power *= barycentric[corner];
        powers[corner][n] = power / factorials[n];
      }
    }
    for (int i = 0; i <= degree; ++i) {
      for (int j = 0; i + j <= degree; ++j) {
        table[LocalPolynomials::term(i, j) * places.count + r] =
            factorials[degree] * powers[0][i] * powers[1][j] * powers[2][degree - i - j];
      }
    }
  }
}

}  // namespace

void HybridFit::solve(double /*square_diameter*/) {
  mean_ = mean_value();
  deviations_.resize(point_count());
  std::ranges::transform(values(), deviations_.begin(), [&](double f) { return f - mean_; });
  fit_from(starting_degree_);
}

bool HybridFit::simplify() {
  if (degree_ > 0) {
    fit_from(0);
  } else if (used_ > 0) {
    use_knots(used_ / 2);
  } else {
    return false;
  }
  return true;
}

void HybridFit::fit_from(int degree) {
  for (degree_ = degree; degree_ >= 0; --degree_) {
    if (!start_with(degree_)) continue;
    add_knots();
    return use_knots(std::ssize(knots_));
  }
  degree_ = 0;  // the mean is always acceptable
  used_ = 0;
  reset_samples(mean_);
}

bool HybridFit::start_with(int degree) {
  const Index count = point_count();
  if (count < usual_point_counts[degree]) return false;
  tabulate_bernstein(degree, points(), at_points_);
  qr_.reset(deviations_, threshold_);
  for (Index term = 0; term < kernels::terms_of(degree); ++term) {
    std::copy_n(&at_points_[term * count], count, qr_.next_column());
    if (!qr_.accept_column()) return false;
  }
  return true;
}

void HybridFit::add_knots() {
  knots_.clear();
  is_free_.assign(point_count(), true);
  while (qr_.column_count() < point_count()) {
    Index worst = 0;
    double largest = 0;
    for (Index i = 0; i < point_count(); ++i) {
      const double miss = is_free_[i] ? std::abs(qr_.residuals()[i]) : 0;
      worst = miss > largest ? i : worst;
      largest = std::max(largest, miss);
    }
    if (largest == 0) return;
    tabulate(points(), worst, qr_.next_column());
    if (!qr_.accept_column()) return;
    knots_.push_back(worst);
    is_free_[worst] = false;
  }
}

void HybridFit::use_knots(Index used) {
  used_ = used;
  const Index terms = kernels::terms_of(degree_);
  const std::span<const double> weights = qr_.solution(terms + used);
  std::vector<double>& bernstein = at_samples_[degree_];
  if (bernstein.empty()) tabulate_bernstein(degree_, sample_places(), bernstein);
  const std::span<double> sampled = reset_samples(mean_);
  for (Index term = 0; term < terms; ++term) {
    add_multiple(weights[term], std::span(bernstein).subspan(term * sampled.size()), sampled);
  }
  for (Index j = 0; j < used; ++j) add_to_samples(knots_[j], weights[terms + j]);
}

}  // namespace knotwork
