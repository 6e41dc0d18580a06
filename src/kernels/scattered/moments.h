// The Chebyshev moments of a panel's points, and the normal equations that they give.
//
// Everything rests on 2 T_a T_c = T_(a+c) + T_|a-c|.
#pragma once

#include "kernels/scattered/gathered_points.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// Halving the degree makes a shorter chain than the usual recurrence does.
template <Index Terms>
[[gnu::always_inline]] inline void chebyshev_terms(Vec s, Vec (&terms)[Terms]) {
  terms[0] = Vec(1.0);
  terms[1] = s;
#pragma GCC unroll 8
  for (Index a = 2; a < Terms; ++a)
    terms[a] = mul_add(terms[a / 2] + terms[a / 2], terms[a - a / 2], -terms[a % 2]);
}

/// A point in each lane, with its terms and the residual that a series leaves there.
template <Index Terms>
struct SeriesPoints {
  [[gnu::always_inline]] SeriesPoints(const GatheredVector& points, const PanelSeries& fit)
      : weight(points.weight) {
    chebyshev_terms(points.s, along_x);
    chebyshev_terms(points.t, along_y);
    Vec residual = points.value;
#pragma GCC unroll 4
    for (Index a = 0; a < series_terms; ++a) {
      Vec curve(fit.of[a][0]);
#pragma GCC unroll 4
      for (Index b = 1; b < series_terms; ++b)
        curve = mul_add(Vec(fit.of[a][b]), along_y[b], curve);
      residual = mul_sub(curve, along_x[a], residual);
    }
    weighted_residual = weight * residual;
  }

  Vec along_x[Terms];
  Vec along_y[Terms];
  Vec weight;
  Vec weighted_residual;
};

/// Products of a few terms in x with the terms in y, summed over a block of points.
class MomentBlock {
 public:
  void set(Index i, const SeriesPoints<product_terms>& points) {
    const Vec square = points.weight * points.weight;
    const Vec residual = points.weight * points.weighted_residual;
#pragma GCC unroll 8
    for (Index a = 0; a < product_terms; ++a) {
      in_x_[i][a] = square * points.along_x[a];
      if (a < series_terms) in_x_[i][product_terms + a] = residual * points.along_x[a];
      in_y_[i][a] = points.along_y[a];
    }
  }

  void add_to(PanelMoments& sums, Index count) const {
    constexpr Index together = lanes == group ? 3 : 1;  // as many as the registers hold
    for (Index a = 0; a < product_terms - 1; a += together)
      add_rows<together, product_terms, group>(a, count, sums.weights[a]);
    add_rows<1, product_terms, group>(product_terms - 1, count, sums.weights[product_terms - 1]);
    for (Index a = 0; a < series_terms; a += 2)
      add_rows<2, series_terms, series_terms>(product_terms + a, count, sums.residuals.of[a]);
  }

 private:
  template <Index Rows, Index Columns, Index Stride>
  [[gnu::always_inline]] void add_rows(Index first, Index count, double* to) const {
    Vec sums[Rows * Stride / lanes][lanes];
    const auto sum_at = [&](Index k) -> Vec& { return sums[k / lanes][k % lanes]; };
#pragma GCC unroll 24
    for (Index k = 0; k < Rows * Stride; ++k) sum_at(k) = zero();
    for (Index i = 0; i < count; ++i) {
#pragma GCC unroll 8
      for (Index b = 0; b < Columns; ++b) {
#pragma GCC unroll 4
        for (Index a = 0; a < Rows; ++a) {
          sum_at(a * Stride + b) =
              mul_add(in_x_[i][first + a], in_y_[i][b], sum_at(a * Stride + b));
        }
      }
    }
#pragma GCC unroll 4
    for (Index v = 0; v < Rows * Stride / lanes; ++v)
      store(to + v * lanes, load(to + v * lanes) + sum_each(sums[v]));
  }

  Vec in_x_[GatheredPoints::most_vectors][product_terms + series_terms];
  Vec in_y_[GatheredPoints::most_vectors][product_terms];
};

inline void add_panel_moments(const Samples& samples, const PanelPiece& piece,
                              const PanelSeries& fit, PanelMoments& sums) {
  GatheredPoints gathered(samples, piece);
  MomentBlock block;
  Vec square = zero();
  while (const Index count = gathered.advance()) {
    for (Index i = 0; i < count; ++i) {
      const SeriesPoints<product_terms> points(gathered.take(i), fit);
      block.set(i, points);
      square = mul_add(points.weighted_residual, points.weighted_residual, square);
    }
    block.add_to(sums, count);
  }
  sums.square += sum(square);
}

inline ResidualMoments series_residuals(const Samples& samples, const PanelPiece& piece,
                                        const PanelSeries& fit) {
  GatheredPoints gathered(samples, piece);
  Vec total = zero();
  Vec along_x = zero();
  Vec along_y = zero();
  while (const Index count = gathered.advance()) {
    for (Index i = 0; i < count; ++i) {
      const SeriesPoints<series_terms> points(gathered.take(i), fit);
      const Vec square = points.weighted_residual * points.weighted_residual;
      total += square;
      along_x = mul_add(square, points.along_x[1], along_x);
      along_y = mul_add(square, points.along_y[1], along_y);
    }
  }
  return {sum(total), sum(along_x), sum(along_y)};
}

inline PanelSeries panel_series(const PanelSpline& spline, const double* corner) {
  PanelSeries series;
  for (Index b = 0; b < series_terms; b += 2) {
    Pair sums[series_terms] = {0.0, 0.0, 0.0, 0.0};
    for (Index i = 0; i < series_terms && i < spline.x_order; ++i) {
      Pair curve(0.0);
      for (Index j = 0; j < series_terms && j < spline.y_order; ++j) {
        curve = mul_add(Pair(corner[i * spline.stride + j]),
                        Pair::load_unaligned(&spline.along_y->of[j][b]), curve);
      }
      for (Index a = 0; a < series_terms; ++a)
        sums[a] = mul_add(Pair(spline.along_x->of[i][a]), curve, sums[a]);
    }
    for (Index a = 0; a < series_terms; ++a) sums[a].store_unaligned(&series.of[a][b]);
  }
  return series;
}

inline void spread_residuals(const PanelSpline& spline, const PanelSeries& residuals,
                             double* corner) {
  for (Index i = 0; i < series_terms && i < spline.x_order; ++i) {
    double curve[series_terms] = {};
    for (Index a = 0; a < series_terms; ++a) {
      for (Index b = 0; b < series_terms; ++b)
        curve[b] = mul_add(spline.along_x->of[i][a], residuals.of[a][b], curve[b]);
    }
    for (Index j = 0; j < series_terms && j < spline.y_order; ++j) {
      double total = 0;
      for (Index b = 0; b < series_terms; ++b)
        total = mul_add(spline.along_y->of[j][b], curve[b], total);
      corner[i * spline.stride + j] += total;
    }
  }
}

// With m the moments of the step d itself, r - d has the moments b - m and the square
// r^2 - d . (b + (b - m)).
inline void shift_moments(const PanelSeries& step, PanelMoments& moments) {
  const auto distance = [](Index a, Index b) { return a > b ? a - b : b - a; };
  double fall = 0;
  double size = 0;
#pragma GCC unroll 4
  for (Index a = 0; a < series_terms; ++a) {
    double by_term[series_terms][group];
    for (Index v = 0; v < group; v += lanes) {
      Vec sums[series_terms] = {zero(), zero(), zero(), zero()};
#pragma GCC unroll 4
      for (Index c = 0; c < series_terms; ++c) {
        const Vec pair =
            load(moments.weights[a + c] + v) + load(moments.weights[distance(a, c)] + v);
        for (Index e = 0; e < series_terms; ++e)
          sums[e] = mul_add(Vec(step.of[c][e]), pair, sums[e]);
      }
      for (Index e = 0; e < series_terms; ++e) store(by_term[e] + v, sums[e]);
    }
    double row_fall = 0;
    double row_size = 0;
#pragma GCC unroll 4
    for (Index b = 0; b < series_terms; ++b) {
      double own = by_term[0][b] + by_term[0][b];
#pragma GCC unroll 4
      for (Index e = 1; e < series_terms; ++e)
        own += by_term[e][b + e] + by_term[e][distance(b, e)];
      const double before = moments.residuals.of[a][b];
      moments.residuals.of[a][b] = before - 0.25 * own;
      row_fall = mul_add(step.of[a][b], before + moments.residuals.of[a][b], row_fall);
      row_size += __builtin_fabs(step.of[a][b]);
    }
    fall += row_fall;
    size += row_size;
  }
  moments.square -= fall;
  moments.cancelled += moments.weights[0][0] * size * size;
}

/// For one fast B-spline j of a strip, lane `series_terms + d` of term a is the sum of w^2 T_a
/// times B-splines j and j + d, where T_a is along the slow axis.
inline void fast_products(const MomentStrip& strip, Index spline, Index lane,
                          Vec (&terms)[product_terms]) {
  const Index slow_step = strip.x_is_slow ? group : 1;
  const Index fast_step = strip.x_is_slow ? 1 : group;
  for (Vec& term : terms) term = zero();
  for (Index j = 0; j < strip.fast_order; ++j) {
    const Index position = spline - j;
    if (position < 0 || position >= strip.panel_count || strip.panels[position] == nullptr)
      continue;
    const auto* const weights = reinterpret_cast<const double*>(&strip.panels[position]->weights);
    for (Index b = 0; b < product_terms; ++b) {
      const Vec product = load(strip.fast[position].of[j][b] + lane);
#pragma GCC unroll 8
      for (Index a = 0; a < product_terms; ++a)
        terms[a] = mul_add(Vec(weights[a * slow_step + b * fast_step]), product, terms[a]);
    }
  }
}

inline void add_strip_products(const MomentStrip& strip, const Band& gram) {
  const Index reach = strip.fast_order - 1;
  const Index run = strip.panel_count + reach;
  for (Index j = 0; j < run; ++j) {
    const bool is_inside = strip.fast_order == series_terms && j >= series_terms && j + reach < run;
    for (Index lane = 0; lane < group; lane += lanes) {
      Vec terms[product_terms];
      fast_products(strip, j, lane, terms);
      const Index offset = lane - series_terms;
      for (Index i = 0; i < strip.slow_order; ++i) {
        const Index row = strip.first_row + i * run + j;
        double* const diagonal = gram.values + row * gram.stride + row % group;
        for (Index d = 0; i + d < strip.slow_order; ++d) {
          Vec entries = zero();
#pragma GCC unroll 8
          for (Index a = 0; a < product_terms; ++a)
            entries = mul_add(Vec(strip.slow->of[i][a][series_terms + d]), terms[a], entries);
          if (d > 0 && is_inside) {
            double* const to = diagonal + (d * run + offset);
            store(to, load(to) + entries);
            continue;
          }
          const Lanes each(entries);
          const Index least = d == 0 ? 0 : -smaller(j, reach);
          const Index end = smaller(smaller(reach + 1, run - j), offset + lanes);
          for (Index k = least > offset ? least : offset; k < end; ++k)
            diagonal[d * run + k] += each.at[k - offset];
        }
      }
    }
  }
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
