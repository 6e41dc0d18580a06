// Values of the C2 and C3 two-stage surfaces, with the same bits at points and on a grid.
#pragma once

#include "kernels/two_stage/cell_place.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// The polynomials of degree 2M + 1 on [0, 1] that pick out one derivative at one end:
///   t^k / k!  (1 - t)^(M+1)  (the series of (1 - t)^-(M+1), as far as t^(M-k)),
/// and their mirror images.
template <int M>
struct HermiteBasis {
  HermiteBasis() = default;

  [[gnu::always_inline]] explicit HermiteBasis(Vec t) {
    set_end(0, t, Vec(1.0) - t, t);
    set_end(1, Vec(1.0) - t, t, t - Vec(1.0));
  }

  Vec at[2][M + 1];  ///< [end][derivative]

 private:
  [[gnu::always_inline]] void set_end(int end, Vec near, Vec far, Vec offset) {
    Vec factor = far * far * (M == 2 ? far : far * far);
    Vec series[M + 1] = {Vec(1.0)};
    Vec power = near;
    double binomial = 1;
    for (int j = 1; j <= M; ++j, power *= near) {
      binomial = binomial * (M + j) / j;
      series[j] = mul_add(Vec(binomial), power, series[j - 1]);
    }
    for (int k = 0; k <= M; ++k) {
      at[end][k] = factor * series[M - k];
      factor *= offset * Vec(1.0 / (k + 1));
    }
  }
};

/// The function along a line of constant u through a cell.
template <int M>
class PatchSection {
 public:
  [[gnu::always_inline]] PatchSection(const HermiteMesh& mesh, const CellPlace& in_x, Vec y_cell) {
    constexpr int per_node = (M + 1) * (M + 1);
    const CellCorners corners(mesh, per_node, in_x.cell, y_cell);
    const HermiteBasis<M> across(in_x.offset);
    for (int up = 0; up < 2; ++up) {
      Vec data[2 * per_node];
#pragma GCC unroll 8
      for (int k = 0; k < 2 * per_node; k += 4) {
        const Index first = smaller(k, 2 * per_node - 4);
        load_columns(corners.at, up * corners.row + first, data + first);
      }
#pragma GCC unroll 4
      for (int b = 0; b <= M; ++b) {
        Vec total = zero();
#pragma GCC unroll 4
        for (int a = M; a >= 0; --a) {
          total = mul_add(across.at[0][a], data[b * (M + 1) + a], total);
          total = mul_add(across.at[1][a], data[per_node + b * (M + 1) + a], total);
        }
        ends_[up][b] = total;
      }
    }
  }

  [[nodiscard]] Vec at(const HermiteBasis<M>& up) const {
    Vec total = zero();
    for (int b = M; b >= 0; --b)
      total = mul_add(up.at[1][b], ends_[1][b], mul_add(up.at[0][b], ends_[0][b], total));
    return total;
  }

 private:
  Vec ends_[2][M + 1];  ///< The derivatives in v where the line leaves the cell.
};

template <int M>
bool evaluate_patches(const HermiteMesh& mesh, const double* x, const double* y, Index count,
                      double* values) {
  FiniteWatch watch;
  for (Index i = 0; i < count; i += lanes) {
    const CellPlace in_x(mesh.x, load_some(x + i, count - i));
    const CellPlace in_y(mesh.y, load_some(y + i, count - i));
    const Vec value = PatchSection<M>(mesh, in_x, in_y.cell).at(HermiteBasis<M>(in_y.offset));
    watch.see(value);
    store_some(values + i, count - i, value);
  }
  return watch.all_finite();
}

// A section serves several y in one row of cells.
template <int M>
bool evaluate_patch_grid(const HermiteMesh& mesh, const double* x, Index x_count, const double* y,
                         Index y_count, double* values) {
  FiniteWatch watch;
  for (Index j = 0; j < y_count;) {
    const RowRun run(mesh.y, y + j, y_count - j);
    HermiteBasis<M> up[RowRun::longest];
    for (Index k = 0; k < run.size; ++k) up[k] = HermiteBasis<M>(Vec(run.offsets[k]));
    for (Index i = 0; i < x_count; i += lanes) {
      const PatchSection<M> section(mesh, CellPlace(mesh.x, load_some(x + i, x_count - i)),
                                    run.row);
      for (Index k = 0; k < run.size; ++k) {
        const Vec value = section.at(up[k]);
        watch.see(value);
        store_some(values + (j + k) * x_count + i, x_count - i, value);
      }
    }
    j += run.size;
  }
  return watch.all_finite();
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
