#include "fit/linear/least_largest.h"

#include "fit/linear/multipliers.h"
#include "linalg/scans.h"
#include "linalg/vectors.h"

namespace knotwork {
namespace {

/// The index of the first value of greatest magnitude.
Index place_of_largest(std::span<const double> values) {
  const Interval extent = finite_extent(values).value_or(Interval{values[0], values[0]});
  const auto found =
      std::ranges::find(values, -extent.lower > extent.upper ? extent.lower : extent.upper);
  return found == values.end() ? 0 : found - values.begin();
}

/// Gaussian elimination, in which each pivot row is the one with the largest residual. If its pivot
/// would lose over three digits, the row with the largest pivot is taken. Returns the pivot rows.
std::vector<Index> eliminate(const Equations& equations, BasisInverse& basis) {
  constexpr Index free = -1;
  constexpr double least_pivot_share = 0x1p-10;
  std::vector<Index> solved(basis.size(), free);
  std::vector<double> row(basis.size());
  Buffer<double> residuals =
      equations.point_at(std::vector<double>(equations.unknowns())).residuals;
  for (Index step = 0; step < basis.size(); ++step) {
    Index i = place_of_largest(residuals.span());
    equations.store_row(i, row);
    const std::span<const double> products = basis.offer(row);
    Index k = std::ranges::find(solved, free) - solved.begin();
    for (Index j = k; j < basis.size(); ++j) {
      if (solved[j] == free && std::abs(products[j]) > std::abs(products[k])) k = j;
    }
    if (std::abs(products[k]) <=
        least_pivot_share * equations.row_length(i) * basis.edge_length(k)) {
      Buffer<double> rates(equations.rows());
      equations.subtract_step(nullptr, basis.edge(k), rates.data());
      i = place_of_largest(rates.span());
      equations.store_row(i, row);
      basis.offer(row);
    }
    basis.accept(k);
    solved[k] = i;
    std::ranges::fill(row, 0);
    add_multiple(residuals[i], basis.edge(k), row);
    equations.subtract_step(residuals.data(), row, residuals.data());
  }
  basis.invert([&](Index k, std::span<double> into) { equations.store_row(solved[k], into); });
  return solved;
}

/// The unknowns of its basis are the coordinates in Q, and then h.
class Reference {
 public:
  /// From equations whose residuals are zero, and an extra one whose residual has this sign. The
  /// other signs are chosen to make the weights non-negative.
  Reference(const Equations& equations, std::vector<Index> solved, BasisInverse& basis, Index extra,
            double sign)
      : equations_(equations),
        rows_(std::move(solved)),
        basis_(basis.size() + 1),
        row_(basis_.size()) {
    assert(std::ssize(rows_) == equations.rank() && basis.size() == equations.rank());
    equations.store_row(extra, row_);
    for (const double product : basis.offer(std::span(row_).first(basis.size()))) {
      signs_.push_back(product > 0 ? -sign : sign);
    }
    rows_.push_back(extra);
    signs_.push_back(sign);
  }

  [[nodiscard]] double h() const { return h_; }

  /// Finds the levelled point afresh, with iterative refinement. Returns false if the reference
  /// is singular.
  bool level(LinearPoint& point) {
    if (!basis_.invert(
            [&](Index k, std::span<double> row) { store_row(rows_[k], signs_[k], row); })) {
      return false;
    }
    std::vector<double> x(equations_.unknowns());
    h_ = 0;
    for (int pass = 0; pass < 3; ++pass) {
      const std::vector<double> step =
          basis_.solve([&](Index k) { return signs_[k] * equations_.residual(rows_[k], x) - h_; });
      equations_.move(x, step);
      h_ += step.back();
    }
    point = equations_.point_at(std::move(x));
    weights_.clear();
    for (Index k = 0; k < basis_.size(); ++k) weights_.push_back(basis_.edge(k).back());
    return true;
  }

  /// Brings in equation i, and updates the residuals.
  void exchange(Index i, Buffer<double>& residuals) {
    const double sign = std::copysign(1.0, residuals[i]);
    store_row(i, sign, row_);
    const std::span<const double> products = basis_.offer(row_);
    const Index out = first_to_vanish(products);
    const double weight = std::max(weights_[out], 0.0) / products[out];
    add_multiple(-weight, products, weights_);
    weights_[out] = weight;
    rows_[out] = i;
    signs_[out] = sign;
    basis_.accept(out);
    std::ranges::fill(row_, 0);
    add_multiple(std::abs(residuals[i]) - h_, basis_.edge(out), row_);
    h_ += row_.back();
    equations_.subtract_step(residuals.data(), std::span(row_).first(equations_.rank()),
                             residuals.data());
  }

  /// h is a lower bound only if no weight is negative. The weights sum to 1, so one of -2^-24 can
  /// spoil the bound by about a part in 10^7. They are also found afresh, from A itself.
  [[nodiscard]] bool is_sound() const {
    constexpr Interval proper = {-0x1p-24, 2};
    const Index n = basis_.size();
    Matrix rows(n, n);
    for (Index k = 0; k < n; ++k) {
      for (Index j = 0; j < n - 1; ++j)
        rows.row(k)[j] = signs_[k] * equations_.coefficients(equations_.unknown_at(j))[rows_[k]];
      rows.row(k)[n - 1] = 1;
    }
    std::vector<double> gradient(n);
    gradient.back() = 1;
    const auto fresh = find_multipliers(rows, gradient, gradient);
    return std::ranges::min(weights_) > proper.lower && fresh &&
           std::ranges::all_of(*fresh, [&](Multiplier y) { return y.is_within(proper, 0x1p-46); });
  }

  /// Whether some weight is zero, to within a few thousand rounding errors. That equation does not
  /// help to fix h, so other points may be optimal too.
  [[nodiscard]] bool has_idle_row() const {
    std::vector<double> parts;
    for (Index k = 0; k < basis_.size(); ++k) {
      parts.push_back(weights_[k] * equations_.row_length(rows_[k]));
    }
    return parts.size() > 1 && std::ranges::min(parts) <= 0x1p-40 * std::ranges::max(parts);
  }

 private:
  void store_row(Index i, double sign, std::span<double> row) const {
    equations_.store_row(i, row);
    for (double& element : row) element *= sign;
    row.back() = 1;
  }

  /// The ratio test. Each weight gets a random allowance, a little above its rounding error. That
  /// breaks ties between zero weights, and breaks them in favour of large pivots.
  Index first_to_vanish(std::span<const double> products) {
    constexpr double allowance = 0x1p-42;
    Index out = 0;
    double fastest = 0;
    ++exchanges_;
    for (Index k = 0; k < basis_.size(); ++k) {
      const double speed = products[k] / (std::max(weights_[k], 0.0) +
                                          allowance * tie_breaker(k, exchanges_ & 0xffff));
      if (speed > fastest) std::tie(out, fastest) = std::pair(k, speed);
    }
    return out;
  }

  const Equations& equations_;
  std::vector<Index> rows_;
  std::vector<double> signs_;
  std::vector<double> weights_;
  BasisInverse basis_;
  std::vector<double> row_;
  double h_ = 0;
  Index exchanges_ = 0;
};

/// About the greatest rounding error of a residual at this point.
double rounding_error(const Equations& equations, const LinearPoint& point) {
  const double reach = largest_magnitude(point.x);
  double size = 0;
  for (Index i = 0; i < equations.rows(); ++i) size = std::max(size, equations.size(i, reach));
  return 0x1p-52 * size;
}

}  // namespace

LinearSolution fit_least_largest(const Equations& equations) {
  assert(equations.is_finite() && equations.rows() == equations.equations());
  BasisInverse basis = equations.edges_of_unknowns();
  const std::vector<Index> solved = eliminate(equations, basis);
  std::vector<double> x(equations.unknowns());
  for (int pass = 0; pass < 3; ++pass) {
    equations.move(x, basis.solve([&](Index k) { return equations.residual(solved[k], x); }));
  }
  LinearSolution fit = {equations.point_at(std::move(x)), basis.size()};
  Buffer<double>& residuals = fit.point.residuals;
  for (const Index i : solved) residuals[i] = 0;
  const Index extra = place_of_largest(residuals.span());
  if (residuals[extra] == 0) return fit;

  // Each round of exchanges starts from recomputed residuals, and ends when none exceeds h by more
  // than `slack` rounding errors. If recomputing shows otherwise, the slack is doubled. The method
  // gives up when about half the digits would be lost.
  Reference reference(equations, solved, basis, extra, std::copysign(1.0, residuals[extra]));
  const Index longest_round = 100 + 20 * basis.size();
  constexpr double most_slack = 0x1p24;
  double highest = 0;
  ++fit.steps;
  for (double slack = 1; reference.level(fit.point) && slack <= most_slack;) {
    const double noise = slack * rounding_error(equations, fit.point);
    const bool has_risen = reference.h() > highest + noise;
    highest = std::max(highest, reference.h());
    Index exchanges = 0;
    for (; exchanges < longest_round; ++exchanges) {
      const Index worst = place_of_largest(residuals.span());
      if (std::abs(residuals[worst]) <= reference.h() + noise) break;
      reference.exchange(worst, residuals);
    }
    fit.steps += exchanges;
    if (exchanges == 0) {
      // If h is mere rounding error, the equations are consistent and the weights mean nothing.
      const bool is_exact = reference.h() <= 16 * noise;
      fit.is_optimal = is_exact || reference.is_sound();
      fit.may_have_ties = !is_exact && reference.has_idle_row();
      return fit;
    }
    if (exchanges < longest_round || !has_risen) slack *= 2;
  }
  fit.point = equations.point_at(std::move(fit.point.x));
  fit.is_optimal = false;
  return fit;
}

}  // namespace knotwork
