// Only three B-splines are alive at a knot, so the equations are tridiagonal but for one more entry
// in the second row and in the last but one. The matrix is totally positive, and elimination is
// stable without pivoting (de Boor and Pinkus).
#include "fit/curve/curve_interpolation.h"

#include <array>

#include "base/buffer.h"

namespace knotwork {
namespace {

constexpr Index rows_in_block = 256;
constexpr Index points_on_stack = 512;

/// After elimination, row i reads c[i] + upper[i] c[i + 1] = rhs[i], and row 1 adds `far` c[3].
class Elimination {
 public:
  Elimination(std::span<const double> y, double* upper, double* rhs)
      : y_(y), last_(std::ssize(y) - 1), upper_(upper), rhs_(rhs) {
    upper_[0] = 0;
    rhs_[0] = y.front();
    rhs_[last_] = y.back();
  }

  /// Takes in some of the rows between the first and the last. `table` is their BasisTable.
  void forward(Range rows, const double* table) {
    const auto entry = [&](Index i, Index j) { return table[j * rows.size() + i - rows.first]; };
    Index i = rows.first;
    if (i == 1) {
      far_ = entry(1, 3) / entry(1, 1);
      finish_row(i++, entry(1, 1), entry(1, 2), y_[1] - entry(1, 0) * rhs_[0]);
    }
    // The chain from one pivot to the next sets the pace, so it is kept in registers.
    double upper = upper_[i - 1];
    double rhs = rhs_[i - 1];
    for (; i < std::min(rows.end, last_ - 1); ++i) {
      const double lower = entry(i, 0);
      const double pivot = entry(i, 1) - lower * upper;
      sound_ = sound_ && pivot > 0;
      upper_[i] = upper = (entry(i, 2) - (i == 2 ? lower * far_ : 0)) / pivot;
      rhs_[i] = rhs = (y_[i] - lower * rhs) / pivot;
    }
    if (i < rows.end) last_but_one({entry(i, 0), entry(i, 1), entry(i, 2), entry(i, 3)});
  }

  /// Turns `rhs` into the solution, and returns whether it is one.
  bool backward() {
    double next = rhs_[last_];
    for (Index i = last_ - 1; i > 0; --i) rhs_[i] = next = rhs_[i] - upper_[i] * next;
    rhs_[1] -= far_ * rhs_[3];
    // Whatever is not finite has spread to this one, even through a product with zero.
    return sound_ && std::isfinite(rhs_[1]);
  }

 private:
  void finish_row(Index i, double pivot, double upper, double rhs) {
    sound_ = sound_ && pivot > 0;
    upper_[i] = upper / pivot;
    rhs_[i] = rhs / pivot;
  }

  /// Its entries are in the last four columns.
  void last_but_one(std::array<double, 4> entries) {
    double rhs = y_[last_ - 1];
    for (Index k = 0; k < 2; ++k) {
      const Index row = last_ - 3 + k;
      rhs -= entries[k] * rhs_[row];
      entries[k + 1] -= entries[k] * upper_[row];
      if (row == 1) entries[k + 2] -= entries[k] * far_;
    }
    finish_row(last_ - 1, entries[2], entries[3], rhs);
  }

  std::span<const double> y_;
  Index last_;
  double* upper_;
  double* rhs_;
  double far_ = 0;
  bool sound_ = true;
};

void write_knots(std::span<const double> x, double* knots) {
  std::copy(x.begin() + 2, x.end() - 2, knots + 4);
  std::fill_n(knots, 4, x.front());
  std::fill_n(knots + x.size(), 4, x.back());
}

}  // namespace

bool interpolate_curve(std::span<const double> x, std::span<const double> y, double* knots,
                       double* coefficients) {
  const Index m = std::ssize(x);
  const SmallBuffer<double, 2 * points_on_stack> scratch(2 * m);
  Elimination elimination(y, &scratch[m], scratch.data());

  std::array<double, rows_in_block + 16> nearby_knots;
  std::array<ShortIndex, rows_in_block> intervals;
  std::array<double, 4 * rows_in_block> table;
  for (Index first = 1; first < m - 1; first += rows_in_block) {
    const Range rows = {first, std::min(first + rows_in_block, m - 1)};
    // Point i starts interval i - 1. The knots of a few points on either side are all that count.
    const Index from = std::max<Index>(0, first - 5);
    write_knots(x.subspan(from, std::min(rows.end + 5, m) - from), nearby_knots.data());
    for (Index i = first; i < rows.end; ++i) {
      intervals[i - first] = static_cast<ShortIndex>(std::min(i - 1, m - 4) - from);
    }
    std::copy_n(&x[first], rows.size(), table.begin());
    kernels::active().tabulate_cubic_basis(nearby_knots.data(), intervals.data(), rows.size(),
                                           table.data());
    elimination.forward(rows, table.data());
  }
  if (!elimination.backward()) return false;
  write_knots(x, knots);
  std::copy_n(scratch.data(), m, coefficients);
  return true;
}

}  // namespace knotwork
