// The points of a piece, copied a block at a time from their scattered places.
//
// A loop that only copies keeps many loads under way at once. Mixed with the long chains of
// arithmetic that follow, each load would wait for room in the processor.
#pragma once

#include "base/system/compiler.h"
#include "kernels/scattered/contracts.h"
#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// A scaled point in each lane. Its coordinates run from -1 to 1 across the panel.
struct GatheredVector {
  Vec s;
  Vec t;
  Vec value;   ///< Zero where the caller's weight is.
  Vec weight;  ///< Zero beyond the end of the piece.
};

class GatheredPoints {
 public:
  static constexpr Index most_vectors = 16;

  GatheredPoints(const Samples& samples, const PanelPiece& piece)
      : samples_(samples), piece_(piece), x_scale_(2 / piece.width), y_scale_(2 / piece.height) {}

  /// Copies the next block, and returns how many vectors it fills.
  Index advance() {
    const Index end = smaller(taken_ + most_vectors * lanes, piece_.count);
    for (count_ = 0; taken_ < end; taken_ += lanes) block_[count_++] = copy(end - taken_);
    const bool is_last = end == piece_.count;
    next_ = is_last ? piece_.next_points : piece_.points + end;
    next_count_ = smaller(is_last ? piece_.next_count : piece_.count - end, most_vectors * lanes);
    return count_;
  }

  /// Vector i of the block. Each call also starts to fetch a share of the next block.
  [[nodiscard, gnu::always_inline]] const GatheredVector& take(Index i) const {
    const Index end = i + 1 == count_ ? next_count_ : smaller((i + 1) * lanes, next_count_);
    for (Index k = i * lanes; k < end; ++k) {
      prefetch(samples_.x + next_[k]);
      prefetch(samples_.y + next_[k]);
      prefetch(samples_.f + next_[k]);
      if (samples_.w != nullptr) prefetch(samples_.w + next_[k]);
    }
    return block_[i];
  }

 private:
  [[nodiscard, gnu::always_inline]] GatheredVector copy(Index left) const {
    Index points[lanes];
    Vec weight(samples_.w_factor);
    if (left >= lanes) {
      for (Index lane = 0; lane < lanes; ++lane) points[lane] = piece_.points[taken_ + lane];
    } else {
      for (Index lane = 0; lane < lanes; ++lane)
        points[lane] = piece_.points[taken_ + smaller(lane, left - 1)];
      weight = select(lane_numbers() < Vec(static_cast<double>(left)), weight, zero());
    }
    Vec value = gather(samples_.f, points) * Vec(samples_.f_factor);
    if (samples_.w != nullptr) {
      weight *= gather(samples_.w, points);
      value = select(weight == zero(), zero(), value);
    }
    const auto across = [&](const double* values, double start, double scale) {
      return mul_add(gather(values, points) - Vec(start), Vec(scale), Vec(-1.0));
    };
    return {across(samples_.x, piece_.left, x_scale_), across(samples_.y, piece_.bottom, y_scale_),
            value, weight};
  }

  GatheredVector block_[most_vectors];
  Samples samples_;
  PanelPiece piece_;
  double x_scale_;
  double y_scale_;
  Index taken_ = 0;
  Index count_ = 0;
  const ShortIndex* next_ = nullptr;
  Index next_count_ = 0;
};

}  // namespace knotwork::kernels::KNOTWORK_ISA
