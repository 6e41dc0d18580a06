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
inline double nth_square_distance(const Neighbour* found, Index count, Index n) {
  Vec answer = zero();
  for (Index first = 0; first < count; first += 2 * lanes) {
    Lanes squares[2];
    for (Index k = 0; k < 2 * lanes; ++k) {
      squares[k / lanes].at[k % lanes] = found[smaller(first + k, count - 1)].square_distance;
    }
    const Vec own[2] = {squares[0].vec(), squares[1].vec()};
    Vec ranks[2] = {zero(), zero()};
    for (Index j = 0; j < count; ++j) {
      for (Index t = 0; t < 2; ++t) {
        ranks[t] += select(Vec(found[j].square_distance) < own[t], Vec(1.0), zero());
      }
    }
    for (Index t = 0; t < 2; ++t) {
      const Mask early = ranks[t] <= Vec(static_cast<double>(n));
      answer = max(answer, select(early, own[t], zero()));
    }
  }
  return greatest_lane(answer);
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
