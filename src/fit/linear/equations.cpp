#include "fit/linear/equations.h"

#include <functional>
#include <utility>

#include "linalg/scans.h"
#include "linalg/vectors.h"

namespace knotwork {
namespace {

constexpr Index rows_in_cache = 1024;

/// The size of an unknown that nothing limits.
constexpr double boundless = 0x1p600;

/// result = start - sum of weights[k] column(k). It takes a block of rows at a time, so that the
/// partial sums stay in the cache.
void subtract_columns(const double* start, FunctionRef<const double*(Index)> column,
                      std::span<const double> weights, std::span<double> result) {
  for (Index first = 0; first < std::ssize(result); first += rows_in_cache) {
    const Index count = std::min(rows_in_cache, std::ssize(result) - first);
    double* const block = &result[first];
    if (start == nullptr) std::fill_n(block, count, 0.0);
    const double* sources[kernels::max_order] = {start == nullptr ? block : start + first};
    double factors[kernels::max_order] = {1};
    Index k = 0;
    do {
      int terms = 1;
      for (; terms < kernels::max_order && k < std::ssize(weights); ++terms, ++k) {
        sources[terms] = column(k) + first;
        factors[terms] = -weights[k];
      }
      kernels::active().combine_rows(sources, factors, terms, count, block);
      sources[0] = block;
    } while (k < std::ssize(weights));
  }
}

/// One term swamps another if it is this many times greater.
constexpr double wide_gap = 0x1p12;

/// The term below the first wide gap, when they are taken in descending order.
std::optional<double> term_below_gap(std::span<double> terms) {
  const auto is_gap = [](double above, double below) { return above > wide_gap * below; };
  if (terms.empty() || !is_gap(std::ranges::max(terms), std::ranges::min(terms))) return {};
  std::ranges::sort(terms, std::greater());
  const auto gap = std::ranges::adjacent_find(terms, is_gap);
  if (gap == terms.end()) return {};
  return gap[1];
}

void multiply(std::span<double> values, double factor) {
  for (double& value : values) value *= factor;
}

}  // namespace

template <class Real>
Equations::Equations(const LinearSystem<Real>& system, RankTolerance tolerance,
                     std::span<const double> units)
    : equations_(system.equations), a_(system.unknowns, system.rows()), b_(system.rows()) {
  assert(1 <= system.unknowns && system.unknowns <= system.equations && system.constraints >= 0);
  for (Index first = 0; first < rows(); first += rows_in_cache) {
    const Index end = std::min(first + rows_in_cache, rows());
    for (Index j = 0; j < unknowns(); ++j) {
      double* const column = a_.row(j);
      for (Index i = first; i < end; ++i) column[i] = system.at(i, j);
    }
  }
  for (Index i = 0; i < rows(); ++i) b_[i] = system.b[i];
  is_finite_ = all_finite(b_.span()) && scale_columns(units) && scale_right_hand_side();
  if (is_finite_) orthonormalise(tolerance);
}

template Equations::Equations(const LinearSystem<double>&, RankTolerance, std::span<const double>);
template Equations::Equations(const LinearSystem<float>&, RankTolerance, std::span<const double>);

// Without units, the equations set each column's scale, unless they are all zero in it. Each
// constraint is then scaled to size 1, which does not change its meaning, and negated.
bool Equations::scale_columns(std::span<const double> units) {
  assert(units.empty() || std::ssize(units) == unknowns());
  for (Index j = 0; j < unknowns(); ++j) {
    const std::span<double> column = scaled_column(j);
    std::optional<Interval> extent = finite_extent(column.first(equations_));
    peaks_.push_back(extent ? extent->magnitude() : 0);
    if (extent && extent->magnitude() == 0) extent = finite_extent(column);
    if (!extent) return false;
    largest_entry_ = std::max(largest_entry_, extent->magnitude());
    column_scales_.push_back(units.empty() ? scale_of(*extent) : Scale() / Scale(units[j]));
  }
  double level = 0;
  for (Index j = 0; j < unknowns(); ++j)
    level = std::max(level, peaks_[j] * column_scales_[j].factor());
  for (Index j = 0; j < unknowns(); ++j) {
    if (!units.empty()) column_scales_[j] = column_scales_[j] * Scale(level);
    multiply(scaled_column(j), column_scales_[j].factor());
    peaks_[j] *= column_scales_[j].factor();
    if (!std::isfinite(peaks_[j]) || !all_finite(scaled_column(j).subspan(equations_)))
      return false;
  }
  for (Index i = equations_; i < rows(); ++i) {
    double largest = 0;
    for (Index j = 0; j < unknowns(); ++j) largest = std::max(largest, std::abs(a_.row(j)[i]));
    const double factor = -Scale(largest).factor();
    for (Index j = 0; j < unknowns(); ++j) a_.row(j)[i] *= factor;
    b_[i] *= factor;
  }
  return true;
}

// Programs write "no bound" as a huge number, so a constraint that x = 0 satisfies does not set the
// scale. Its slack is capped at a value that no step reaches, and whose square does not overflow.
bool Equations::scale_right_hand_side() {
  constexpr double unreachable = 0x1p500;
  double largest = 0;
  for (Index i = 0; i < rows(); ++i) {
    largest = std::max(largest, is_constraint(i) ? -b_[i] : std::abs(b_[i]));
  }
  if (!std::isfinite(largest)) return false;
  b_scale_ = Scale(largest);
  const double factor = b_scale_.factor();
  for (double& value : b_.span()) value = std::min(value * factor, unreachable);
  return true;
}

void Equations::orthonormalise(RankTolerance tolerance) {
  qr_.reset(rows(), unknowns());
  row_sums_ = Buffer<double>(rows(), 0);
  for (Index j = 0; j < unknowns(); ++j) {
    std::ranges::copy(scaled_column(j), qr_.column(j));
    for (double* sum = row_sums_.data(); const double entry : scaled_column(j)) {
      *sum++ += std::abs(entry);
    }
  }
  dependent_share_ = std::max(tolerance.entry / std::max(largest_entry_, 1.0), tolerance.share);
  column_lengths_.resize(qr_.factorise(DenseQr::Pivoting::columns, dependent_share_));
  row_squares_ = Buffer<double>(rows(), 0);
  for (Index k = 0; k < rank(); ++k) {
    column_lengths_[k] = length_of(column(k));
    multiply(std::span(qr_.column(k), rows()), 1 / column_lengths_[k]);
    kernels::active().add_squares(qr_.column(k), rows(), row_squares_.data());
  }
}

void Equations::store_row(Index i, std::span<double> row) const {
  assert(0 <= i && i < rows() && std::ssize(row) >= rank());
  for (Index k = 0; k < rank(); ++k) row[k] = column(k)[i];
}

void Equations::subtract_step(const double* start, std::span<const double> step,
                              double* result) const {
  assert(std::ssize(step) == rank());
  subtract_columns(
      start, [&](Index k) { return qr_.column(k); }, step, std::span(result, rows()));
}

BasisInverse Equations::edges_of_unknowns() const {
  BasisInverse basis(rank());
  for (Index k = 0; k < rank(); ++k) {
    for (Index j = k; j < rank(); ++j) {
      basis.edge(j)[k] = column_lengths_[k] * qr_.triangle().row(k)[j - k];
    }
  }
  return basis;
}

void Equations::move(std::span<double> x, std::span<const double> step) const {
  assert(std::ssize(x) == unknowns() && std::ssize(step) >= rank());
  std::vector<double> change(rank());
  for (Index k = 0; k < rank(); ++k) change[k] = step[k] / column_lengths_[k];
  qr_.triangle().solve(change);
  for (Index k = 0; k < rank(); ++k) x[qr_.order()[k]] += change[k];
}

double Equations::residual(Index i, std::span<const double> x) const {
  double rest = b_[i];
  for (Index j = 0; j < unknowns(); ++j) rest -= a_.row(j)[i] * x[j];
  return rest;
}

LinearPoint Equations::point_at(std::vector<double> x) const {
  assert(is_finite_ && std::ssize(x) == unknowns());
  Buffer<double> residuals(rows());
  subtract_columns(
      b_.data(), [&](Index j) { return a_.row(j); }, x, residuals.span());
  return {std::move(x), std::move(residuals)};
}

double Equations::size(Index i, std::span<const double> sizes) const {
  double sum = std::abs(b_[i]);
  for (Index j = 0; j < unknowns(); ++j) sum += std::abs(a_.row(j)[i]) * sizes[j];
  return sum;
}

double Equations::level_at(std::span<const double> x) const {
  double level = 0;
  for (Index j = 0; j < unknowns(); ++j) level = std::max(level, peaks_[j] * std::abs(x[j]));
  return level;
}

std::vector<double> Equations::even_sizes(double level) const {
  std::vector<double> sizes(unknowns());
  for (Index j = 0; j < unknowns(); ++j) sizes[j] = peaks_[j] > 0 ? level / peaks_[j] : boundless;
  return sizes;
}

// Lowering the terms of one constraint may open a gap in another, so there are several sweeps.
std::vector<double> Equations::balanced_sizes(double level, Limits limits) const {
  std::vector<double> sizes = even_sizes(level);
  std::array sides = {sizes, sizes};  // the room below zero, and above
  std::vector<double> terms;
  bool has_changed = true;
  for (Index sweep = 0; sweep < 2 * unknowns() && std::exchange(has_changed, false); ++sweep) {
    for (Index i = equations_; i < rows(); ++i) {
      const auto term = [&](Index j) { return std::abs(a_.row(j)[i]) * sizes[j]; };
      const double constant = std::abs(b_[i]);
      terms.assign(constant > 0 ? 1 : 0, constant);
      for (Index j = 0; j < unknowns(); ++j) {
        if (term(j) > constant) terms.push_back(term(j));
      }
      const bool is_sign = terms.size() == 1 && constant == 0;  // such as x >= 0
      const std::optional<double> cap = is_sign ? 0 : term_below_gap(terms);
      for (Index j = 0; j < unknowns() && cap; ++j) {
        if (term(j) <= *cap) continue;
        double& side = sides[a_.row(j)[i] > 0 ? 1 : 0][j];
        side = std::min(side, *cap / std::abs(a_.row(j)[i]));
        const double more = std::max(sides[0][j], sides[1][j]);
        const double size = limits == Limits::one_side && !is_sign ? side : more;
        if (size == 0 || size >= sizes[j]) continue;
        sizes[j] = size;
        has_changed = true;
      }
    }
  }
  for (Index j = 0; j < unknowns(); ++j) {
    for (const double other : {std::min(sides[0][j], sides[1][j]), level}) {
      if (peaks_[j] == 0 && sizes[j] > std::sqrt(boundless) && other > 0) sizes[j] = other;
    }
  }
  return sizes;
}

// At first every side of every unknown counts as closed. A side stays so while some constraint
// bounds it by terms that do not swamp it, and that are closed on the side that matters.
std::vector<double> Equations::room(double level) const {
  const std::vector<double> even = even_sizes(level);
  std::vector<double> sizes = balanced_sizes(level, Limits::one_side);
  using Sides = std::vector<std::array<bool, 2>>;
  Sides closed(unknowns(), {true, true});
  for (Sides before; sizes != even && closed != before;) {
    before = closed;
    for (Index j = 0; j < unknowns(); ++j) closed[j].fill(sizes[j] == even[j]);
    for (Index i = equations_; i < rows(); ++i) {
      const auto side = [&](Index j) { return a_.row(j)[i] > 0 ? 1 : 0; };
      const auto is_open = [&](Index j) { return a_.row(j)[i] != 0 && !before[j][1 - side(j)]; };
      Index open = 0;
      for (Index j = 0; j < unknowns(); ++j) open += static_cast<Index>(is_open(j));
      const double whole = size(i, sizes);
      for (Index j = 0; j < unknowns(); ++j) {
        if (open == static_cast<Index>(is_open(j)) &&
            whole <= wide_gap * std::abs(a_.row(j)[i]) * sizes[j] && whole > 0)
          closed[j][side(j)] = true;
      }
    }
  }
  for (Index j = 0; j < unknowns(); ++j) {
    if (!closed[j][0] || !closed[j][1]) sizes[j] = even[j];
  }
  return sizes;
}

std::vector<double> Equations::sizes_of_unknowns(std::span<const double> x) const {
  const double level = level_at(x);
  std::vector<double> sizes =
      level > 0 ? balanced_sizes(level, Limits::one_side) : std::vector<double>(unknowns());
  for (Index j = 0; j < unknowns(); ++j) sizes[j] = std::max(sizes[j], std::abs(x[j]));
  return sizes;
}

std::vector<double> Equations::scaled(std::vector<double> x) const {
  assert(std::ssize(x) == unknowns());
  for (Index j = 0; j < unknowns(); ++j) x[j] = (column_scales_[j] / b_scale_).undo(x[j]);
  return x;
}

std::vector<double> Equations::unscaled(std::vector<double> x) const {
  for (Index j = 0; j < unknowns(); ++j) x[j] = (b_scale_ / column_scales_[j]).undo(x[j]);
  return x;
}

LinearPoint Equations::unscaled(LinearPoint point) const {
  point.x = unscaled(std::move(point.x));
  multiply(point.residuals.span().first(equations_), b_scale_.inverse());
  return point;
}

}  // namespace knotwork
