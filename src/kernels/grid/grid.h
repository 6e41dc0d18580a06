// One-dimensional solves applied to every line of a grid.
#pragma once

#include "kernels/cubic_basis.h"
#include "kernels/grid/contracts.h"

namespace knotwork::kernels::KNOTWORK_ISA {

// Each vector lane solves for one right-hand side.
inline void solve_rows(const FactorRow* factors, Index size, const double* from, Index rows,
                       double* to, double* scratch) {
  const Index whole = size - size % 4;
  for (Index first = 0; first < rows; first += lanes) {
    const double* sources[lanes];
    double* targets[lanes];
    Index starts[lanes];
    for (Index lane = 0; lane < lanes; ++lane) {
      starts[lane] = smaller(first + lane, rows - 1) * size;  // spare lanes repeat the last row
      sources[lane] = from + starts[lane];
      targets[lane] = to + starts[lane];
    }

    Vec near = zero();
    Vec far = zero();
    const auto advance = [&](Vec value, const double(&weights)[2]) {
      const Vec next = mul_sub(Vec(weights[0]), near, mul_sub(Vec(weights[1]), far, value));
      far = near;
      near = next;
      return next;
    };
    const auto forward = [&](Index i, Vec value) {
      store(scratch + i * lanes, advance(value, factors[i].lower));
    };
    const auto backward = [&](Index i) {
      return advance(Vec(factors[i].inverse) * load(scratch + i * lanes), factors[i].upper);
    };

    Vec columns[4];
    for (Index i = 0; i < whole; i += 4) {
      load_columns(sources, i, columns);
      for (Index k = 0; k < 4; ++k) forward(i + k, columns[k]);
    }
    for (Index i = whole; i < size; ++i) forward(i, gather(from + i, starts));

    near = far = zero();
    for (Index i = size - 1; i >= whole; --i) {
      const Lanes column(backward(i));
      for (Index lane = 0; lane < lanes; ++lane) targets[lane][i] = column.at[lane];
    }
    for (Index i = whole - 4; i >= 0; i -= 4) {
      for (Index k = 3; k >= 0; --k) columns[k] = backward(i + k);
      store_columns(targets, i, columns);
    }
  }
}

template <int Steps>
void rotate_steps(const double* __restrict row, double factor, const Rotation* rotations,
                  double* __restrict targets, Index stride, Index count) {
  double cosine[Steps];
  double sine[Steps];
  for (int k = 0; k < Steps; ++k) {
    cosine[k] = rotations[k].cosine;
    sine[k] = rotations[k].sine;
  }
  Index i = 0;
  for (; i + lanes <= count; i += lanes) {
    Vec loose = Vec(factor) * load(row + i);
    for (int k = 0; k < Steps; ++k) {
      const Vec kept = load(targets + k * stride + i);
      store(targets + k * stride + i, mul_add(Vec(sine[k]), loose, Vec(cosine[k]) * kept));
      loose = mul_add(Vec(cosine[k]), loose, Vec(-sine[k]) * kept);
    }
  }
  for (; i < count; ++i) {
    double loose = factor * row[i];
    for (int k = 0; k < Steps; ++k) {
      const double kept = targets[k * stride + i];
      targets[k * stride + i] = mul_add(sine[k], loose, cosine[k] * kept);
      loose = mul_add(cosine[k], loose, -sine[k] * kept);
    }
  }
}

inline void rotate_through(const double* row, double factor, const Rotation* rotations, int steps,
                           double* targets, Index stride, Index count) {
  static constexpr decltype(&rotate_steps<1>) by_steps[] = {
      rotate_steps<1>, rotate_steps<2>, rotate_steps<3>, rotate_steps<4>, rotate_steps<5>};
  by_steps[steps - 1](row, factor, rotations, targets, stride, count);
}

inline void mix_rows(const double* const* rows, Index terms, const double* weights,
                     double* const* results, Index count) {
  const auto mix = [&]<Index Width>(Index i, Index present) {
    Vec totals[4][Width];
    for (auto& total : totals) {
      for (Vec& part : total) part = zero();
    }
    for (Index j = 0; j < terms; ++j) {
      for (Index w = 0; w < Width; ++w) {
        const Vec value = load_some(rows[j] + i + w * lanes, present);
        for (Index k = 0; k < 4; ++k)
          totals[k][w] = mul_add(Vec(weights[k * terms + j]), value, totals[k][w]);
      }
    }
    for (Index k = 0; k < 4; ++k) {
      for (Index w = 0; w < Width; ++w)
        store_some(results[k] + i + w * lanes, present, totals[k][w]);
    }
  };
  Index i = 0;
  for (; i + 2 * lanes <= count; i += 2 * lanes) mix.operator()<2>(i, lanes);
  for (; i < count; i += lanes) mix.operator()<1>(i, count - i);
}

inline double add_squared_errors(const double* data, double factor, const double* const* curves,
                                 const double* weights, Index count, double* sums) {
  const double* const curve[4] = {curves[0], curves[1], curves[2], curves[3]};
  const Vec weight[4] = {Vec(weights[0]), Vec(weights[1]), Vec(weights[2]), Vec(weights[3])};
  Vec totals = zero();
  Index i = 0;
  for (; i + lanes <= count; i += lanes) {
    const Vec on[4] = {load(curve[0] + i), load(curve[1] + i), load(curve[2] + i),
                       load(curve[3] + i)};
    const Vec error = mul_sub(Vec(factor), load(data + i), dot4(weight, on));
    const Vec square = error * error;
    totals += square;
    store(sums + i, load(sums + i) + square);
  }
  double total = sum(totals);
  for (; i < count; ++i) {
    const double on[4] = {curve[0][i], curve[1][i], curve[2][i], curve[3][i]};
    const double error = mul_sub(factor, data[i], dot4(weights, on));
    total += error * error;
    sums[i] += error * error;
  }
  return total;
}

inline void add_thin_errors(const ThinGrid& grid, const CurvePoints& points, double* column_sums,
                            double* row_sums) {
  Vec totals[ThinGrid::most_rows];
  for (Index row = 0; row < grid.rows; ++row) totals[row] = zero();
  const auto measure = [&](Index i, const CubicBasis<Vec>& basis, auto fetch_coefficients) {
    Vec column = zero();
    for (Index row = 0; row < grid.rows; ++row) {
      Vec c[4];
      fetch_coefficients(grid.curves + row * grid.curve_stride, c);
      const Vec data = load(grid.data + row * grid.data_stride + i);
      const Vec error = mul_sub(Vec(grid.factor), data, dot4(basis.values(), c));
      totals[row] = mul_add(error, error, totals[row]);
      column = mul_add(error, error, column);
    }
    store(column_sums + i, column);
  };
  if (const Index first = points.interval[0]; first == points.interval[points.count - 1]) {
    Vec t[6];
    for (Index k = 0; k < 6; ++k) t[k] = Vec(grid.knots[first + 1 + k]);
    for (Index i = 0; i < points.count; i += lanes) {
      measure(i, {t, load(points.x + i)}, [&](const double* curve, Vec* c) {
        for (Index k = 0; k < 4; ++k) c[k] = Vec(curve[first + k]);
      });
    }
  } else {
    for (Index i = 0; i < points.count; i += lanes) {
      measure(i, cubic_basis_by_lane(grid.knots, points.interval + i, points.x + i),
              [&](const double* curve, Vec* c) { load_four_from(curve, points.interval + i, c); });
    }
  }
  for (Index row = 0; row < grid.rows; ++row) row_sums[row] += sum(totals[row]);
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
