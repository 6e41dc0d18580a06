// Values of the C1 two-stage surface, with the same bits at points and on a grid.
#pragma once

#include "kernels/two_stage/cell_polynomial.h"
#include "kernels/two_stage/contracts.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// The function along a line of constant u through a cell.
class CellSection {
 public:
  [[gnu::always_inline]] CellSection(const CellPolynomial& c, Vec u)
      : u_(u),
        p_{mul_add(mul_add(mul_add(c[3], u, c[2]), u, c[1]), u, c[0]),
           mul_add(mul_add(c[6], u, c[5]), u, c[4]), mul_add(c[8], u, c[7]), c[9]},
        q1_{mul_add(c[11], u, c[10]), c[12]},
        q2_{mul_add(c[14], u, c[13]), c[15]} {}

  [[nodiscard]] Vec at(Vec v) const {
    const Vec ramp1 = max(u_ - v, zero());
    const Vec ramp2 = max((u_ - Vec(1.0)) + v, zero());
    Vec value = mul_add(mul_add(mul_add(p_[3], v, p_[2]), v, p_[1]), v, p_[0]);
    value = mul_add(ramp1 * ramp1, mul_add(q1_[1], v, q1_[0]), value);
    return mul_add(ramp2 * ramp2, mul_add(q2_[1], v, q2_[0]), value);
  }

 private:
  Vec u_;
  Vec p_[4];
  Vec q1_[2];
  Vec q2_[2];
};

inline bool evaluate_c1(const HermiteMesh& mesh, const double* x, const double* y, Index count,
                        double* values) {
  FiniteWatch watch;
  for (Index i = 0; i < count; i += lanes) {
    const CellPlace in_x(mesh.x, load_some(x + i, count - i));
    const CellPlace in_y(mesh.y, load_some(y + i, count - i));
    CellPolynomial polynomial;
    expand_cells(mesh, in_x.cell, in_y.cell, polynomial);
    const Vec value = CellSection(polynomial, in_x.offset).at(in_y.offset);
    watch.see(value);
    store_some(values + i, count - i, value);
  }
  return watch.all_finite();
}

/// Some lines of constant x. Neighbours in the same cell share the work of expanding it.
class LineBundle {
 public:
  static constexpr Index most_lines = 512;

  LineBundle(const HermiteMesh& mesh, const double* x, Index count) : mesh_(mesh) {
    for (Index i = 0; i < count; i += lanes) {
      const CellPlace place(mesh.x, load_some(x + i, count - i));
      store(offsets_ + i, place.offset);
      const Lanes cells(place.cell);
      for (Index lane = 0; lane < lanes; ++lane) {
        if (cell_count_ == 0 || cells_[cell_count_ - 1] != cells.at[lane]) {
          cells_[cell_count_++] = cells.at[lane];
        }
        polynomial_of_line_[i + lane] = polynomials_[cell_count_ - 1];
      }
    }
  }

  void enter_row(Vec y_cell) {
    for (Index i = 0; i < cell_count_; i += lanes) {
      CellPolynomial polynomial;
      expand_cells(mesh_, load_some(cells_ + i, cell_count_ - i), y_cell, polynomial);
      double* targets[lanes];
      for (Index lane = 0; lane < lanes; ++lane) targets[lane] = polynomials_[i + lane];
      for (Index k = 0; k < cell_terms; k += 4) store_columns(targets, k, polynomial + k);
    }
  }

  /// Along a vector of lines from `first` on, in the row of cells last entered.
  [[nodiscard]] CellSection section(Index first) const {
    const double* sources[lanes];
    for (Index lane = 0; lane < lanes; ++lane) sources[lane] = polynomial_of_line_[first + lane];
    CellPolynomial polynomial;
#pragma GCC unroll 4
    for (Index k = 0; k < cell_terms; k += 4) load_columns(sources, k, polynomial + k);
    return {polynomial, load(offsets_ + first)};
  }

 private:
  alignas(Vec) double polynomials_[most_lines][cell_terms];
  double offsets_[most_lines];
  double cells_[most_lines];
  const double* polynomial_of_line_[most_lines];
  Index cell_count_ = 0;
  HermiteMesh mesh_;
};

// A section serves several y in one row of cells.
inline bool evaluate_c1_grid(const HermiteMesh& mesh, const double* x, Index x_count,
                             const double* y, Index y_count, double* values) {
  FiniteWatch watch;
  for (Index left = 0; left < x_count; left += LineBundle::most_lines) {
    const Index width = smaller(LineBundle::most_lines, x_count - left);
    LineBundle lines(mesh, x + left, width);
    for (Index j = 0; j < y_count;) {
      const RowRun run(mesh.y, y + j, y_count - j);
      lines.enter_row(run.row);
      for (Index i = 0; i < width; i += lanes) {
        const CellSection section = lines.section(i);
        for (Index k = 0; k < run.size; ++k) {
          const Vec value = section.at(Vec(run.offsets[k]));
          watch.see(value);
          store_some(values + (j + k) * x_count + left + i, width - i, value);
        }
      }
      j += run.size;
    }
  }
  return watch.all_finite();
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
