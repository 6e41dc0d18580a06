// The inner loop of the search for the points nearest a place.
#pragma once

#include "kernels/simd.h"
#include "kernels/two_stage/contracts.h"

namespace knotwork::kernels::KNOTWORK_ISA {

inline Index find_nearer(const CellPoint* points, Range range, double u, double v, double limit,
                         Neighbour* found) {
  Index count = 0;
  for (Index first = range.first; first < range.end; first += lanes) {
    const Index used = smaller(lanes, range.end - first);
    const double* rows[lanes];
    for (Index lane = 0; lane < lanes; ++lane)
      rows[lane] = &points[first + smaller(lane, used - 1)].u;
    Vec point[4];
    load_columns(rows, 0, point);
    const Vec across = point[0] - Vec(u);
    const Vec up = point[1] - Vec(v);
    const Vec squares = across * across + up * up;
    if (!any(squares < Vec(limit))) continue;
    const Lanes square(squares);
    for (Index lane = 0; lane < used; ++lane) {
      found[count] = {square.at[lane], static_cast<ShortIndex>(first + lane)};
      count += static_cast<Index>(square.at[lane] < limit);
    }
  }
  return count;
}

// Counting how many lie below each one is quadratic, but has no branch to mispredict.
inline double nth_by_ranks(const double* squares, Index count, Index n) {
  Vec answer = zero();
  for (Index first = 0; first < count; first += 2 * lanes) {
    const Vec own[2] = {load(squares + first), load(squares + first + lanes)};
    Vec ranks[2] = {zero(), zero()};
    for (Index j = 0; j < count; ++j) {
      for (Index t = 0; t < 2; ++t) {
        ranks[t] += select(Vec(squares[j]) < own[t], Vec(1.0), zero());
      }
    }
    for (Index t = 0; t < 2; ++t) {
      const Mask early = ranks[t] <= Vec(static_cast<double>(n));
      answer = max(answer, select(early, own[t], zero()));
    }
  }
  return greatest_lane(answer);
}

// Bisection on the value soon finds a cut with n + 1 squares below it, unless there are ties.
inline double nth_square_distance(const Neighbour* found, Index count, Index n) {
  constexpr Index fewest_to_bisect = 4 * lanes;
  constexpr int most_passes = 14;
  constexpr double padding = 1e300;
  double squares[short_list + 2 * lanes];
  for (Index i = 0; i < count; ++i) squares[i] = found[i].square_distance;
  for (Index i = 0; i < 2 * lanes; ++i) squares[count + i] = padding;
  if (count < fewest_to_bisect) return nth_by_ranks(squares, count, n);

  const auto greatest_below = [&](double cut) {
    Vec greatest = zero();
    for (Index i = 0; i < count; i += lanes) {
      greatest = max(greatest, select(load(squares + i) < Vec(cut), load(squares + i), zero()));
    }
    return greatest_lane(greatest);
  };
  Vec least(padding);
  for (Index i = 0; i < count; i += lanes) least = min(least, load(squares + i));
  double lower = least_lane(least);
  double upper = greatest_below(padding);
  if (n + 1 == count) return upper;
  for (int pass = 0; pass < most_passes; ++pass) {
    const double cut = (lower + upper) / 2;
    Index below = 0;
    for (Index i = 0; i < count; i += lanes) below += count_true(load(squares + i) < Vec(cut));
    if (below == n + 1) return greatest_below(cut);
    lower = below <= n ? cut : lower;
    upper = below <= n ? upper : cut;
  }
  return nth_by_ranks(squares, count, n);
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
