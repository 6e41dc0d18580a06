// A C1 piecewise cubic on one cell cut by both diagonals.
//
// With (u, v) in the unit square, every such function is
//   p(u, v) + max(u - v, 0)^2 q1(u, v) + max(u + v - 1, 0)^2 q2(u, v),
// p cubic and q1, q2 linear. Its 16 coefficients follow from its 16 Hermite data by a fixed matrix,
// which the compiler derives below.
#pragma once

#include "kernels/two_stage/cell_place.h"

namespace knotwork::kernels::KNOTWORK_ISA {

constexpr int cell_terms = 16;

/// u^i v^j, times 1 or the square of one of the two ramps.
struct CellTerm {
  int ramp;
  int i;
  int j;
};
constexpr CellTerm cell_basis[cell_terms] = {
    {0, 0, 0}, {0, 1, 0}, {0, 2, 0}, {0, 3, 0}, {0, 0, 1}, {0, 1, 1}, {0, 2, 1}, {0, 0, 2},
    {0, 1, 2}, {0, 0, 3}, {1, 0, 0}, {1, 1, 0}, {1, 0, 1}, {2, 0, 0}, {2, 1, 0}, {2, 0, 1}};

/// One of the Hermite data: a field of the node at a corner of the cell.
struct CellDatum {
  int u;
  int v;
  NodeField field;
};
constexpr CellDatum cell_data[cell_terms] = {
    {0, 0, node_value},    {0, 0, node_du},    {0, 0, node_dv}, {0, 0, node_du_above},
    {0, 0, node_dv_right}, {1, 0, node_value}, {1, 0, node_du}, {1, 0, node_dv},
    {1, 0, node_du_above}, {0, 1, node_value}, {0, 1, node_du}, {0, 1, node_dv},
    {0, 1, node_dv_right}, {1, 1, node_value}, {1, 1, node_du}, {1, 1, node_dv}};

constexpr double datum_of(CellTerm term, CellDatum datum) {
  const auto power = [](double base, int exponent) {
    double result = 1;
    for (int k = 0; k < exponent; ++k) result *= base;
    return result;
  };
  const double u = datum.field == node_dv_right ? 0.5 : datum.u;
  const double v = datum.field == node_du_above ? 0.5 : datum.v;
  const double line = term.ramp == 1 ? u - v : u + v - 1;
  const double ramp = term.ramp != 0 && line > 0 ? line : 0;
  const double factor = term.ramp == 0 ? 1 : ramp * ramp;
  const double monomial = power(u, term.i) * power(v, term.j);
  if (datum.field == node_value) return factor * monomial;
  if (datum.field == node_du || datum.field == node_du_above) {
    return 2 * ramp * monomial + factor * term.i * power(u, term.i - 1) * power(v, term.j);
  }
  return (term.ramp == 1 ? -2 : 2) * ramp * monomial +
         factor * term.j * power(u, term.i) * power(v, term.j - 1);
}

struct CellMatrix {
  double at[cell_terms][cell_terms];
};

// Gauss-Jordan elimination. Six times the exact inverse is whole, so rounding restores it.
constexpr CellMatrix invert_in_sixths() {
  double system[cell_terms][2 * cell_terms] = {};
  for (int i = 0; i < cell_terms; ++i) {
    for (int j = 0; j < cell_terms; ++j) system[i][j] = datum_of(cell_basis[j], cell_data[i]);
    system[i][cell_terms + i] = 1;
  }
  for (int k = 0; k < cell_terms; ++k) {
    int pivot = k;
    while (__builtin_fabs(system[pivot][k]) < 1e-6) ++pivot;
    const double divisor = system[pivot][k];
    for (int j = 0; j < 2 * cell_terms; ++j) {
      const double entry = system[pivot][j] / divisor;
      system[pivot][j] = system[k][j];
      system[k][j] = entry;
    }
    for (int i = 0; i < cell_terms; ++i) {
      const double multiple = i == k ? 0 : system[i][k];
      for (int j = 0; j < 2 * cell_terms; ++j) system[i][j] -= multiple * system[k][j];
    }
  }
  CellMatrix inverse = {};
  for (int i = 0; i < cell_terms; ++i) {
    for (int j = 0; j < cell_terms; ++j) {
      const double sixths = 6 * system[i][cell_terms + j];
      inverse.at[i][j] = static_cast<int>(sixths + (sixths < 0 ? -0.5 : 0.5));
    }
  }
  return inverse;
}

constexpr CellMatrix sixths_of_data = invert_in_sixths();

static_assert([] {
  for (int i = 0; i < cell_terms; ++i) {
    for (int j = 0; j < cell_terms; ++j) {
      double product = 0;
      for (int k = 0; k < cell_terms; ++k) {
        product += sixths_of_data.at[i][k] * datum_of(cell_basis[j], cell_data[k]);
      }
      if (product != (i == j ? 6 : 0)) return false;
    }
  }
  return true;
}());

/// The coefficients of `cell_basis`, for one cell in each lane.
using CellPolynomial = Vec[cell_terms];

[[gnu::always_inline]] inline void expand_cells(const HermiteMesh& mesh, Vec x_cell, Vec y_cell,
                                                CellPolynomial& c) {
  const CellCorners corners(mesh, node_size, x_cell, y_cell);
  Vec nodes[2][2 * node_size];
  load_columns(corners.at, 5, &nodes[0][5]);
  for (Index v = 0; v < 2; ++v) {
    load_columns(corners.at, v * corners.row, &nodes[v][0]);
    load_columns(corners.at, v * corners.row + 4, &nodes[v][4]);
  }
  // Only the constant term needs the common level, which would cost the others their accuracy.
  c[0] = nodes[0][node_value];
  for (auto& edge : nodes) {
    edge[node_value] -= c[0];
    edge[node_size + node_value] -= c[0];
  }
#pragma GCC unroll 16
  for (int k = 1; k < cell_terms; ++k) {
    c[k] = zero();
#pragma GCC unroll 16
    for (int j = 1; j < cell_terms; ++j) {
      if (sixths_of_data.at[k][j] == 0) continue;
      const CellDatum datum = cell_data[j];
      c[k] = mul_add(Vec(sixths_of_data.at[k][j] / 6),
                     nodes[datum.v][datum.u * node_size + datum.field], c[k]);
    }
  }
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
