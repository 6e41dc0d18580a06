// The compression of a panel's points to one small triangle.
//
// The triangle is in the panel's own basis. With s and t running from 0 to 1 across the panel, and
// degrees k and l, that is (1 - s)^(k - a) s^a (1 - t)^(l - b) t^b, with b running fastest. It
// therefore stays valid when knots are added elsewhere.
#pragma once

#include "base/system/compiler.h"
#include "kernels/lane_qr.h"
#include "kernels/local_basis.h"
#include "kernels/scattered/contracts.h"

namespace knotwork::kernels::KNOTWORK_ISA {

constexpr Index max_columns = Index{max_order} * max_order;

/// A point in each lane, in the coordinates of its panel and in scaled units.
struct LocalPoints {
  /// Lanes that are not `wanted` get weight zero.
  LocalPoints(const Samples& samples, const Index (&points)[lanes], Mask wanted, Vec left,
              Vec width, Vec bottom, Vec height)
      : s((gather(samples.x, points) - left) / width),
        t((gather(samples.y, points) - bottom) / height),
        weight(samples.w_factor) {
    if (samples.w != nullptr) weight *= gather(samples.w, points);
    weight = select(wanted, weight, zero());
    const Vec value = gather(samples.f, points) * Vec(samples.f_factor);
    weighted_value = select(weight == zero(), zero(), weight * value);
  }

  /// Calls `take(column, entry)` for each entry of the weighted equation's left-hand side.
  template <class Take>
  [[gnu::always_inline]] void for_each_entry(int x_order, int y_order, Take take) const {
    Vec along_x[max_order];
    Vec along_y[max_order];
    local_basis(s, x_order, weight, along_x);
    local_basis(t, y_order, Vec(1.0), along_y);
    for (int a = 0; a < x_order; ++a) {
      for (int b = 0; b < y_order; ++b) take(a * y_order + b, along_x[a] * along_y[b]);
    }
  }

  Vec s;
  Vec t;
  Vec weight;
  Vec weighted_value;
};

/// Reads up to `lanes` pieces side by side, a block of rows at a time.
class PieceReader {
 public:
  PieceReader(const Samples& samples, const PanelPiece* pieces, Index count) : samples_(samples) {
    for (Index lane = 0; lane < lanes; ++lane) {
      const PanelPiece& piece = pieces[lane < count ? lane : 0];
      points_[lane] = piece.points;
      last_[lane] = piece.count - 1;
      count_.at[lane] = static_cast<double>(piece.count);
      left_.at[lane] = piece.left;
      width_.at[lane] = piece.width;
      bottom_.at[lane] = piece.bottom;
      height_.at[lane] = piece.height;
      if (piece.count > longest_) longest_ = piece.count;
    }
  }

  [[nodiscard]] Index longest() const { return longest_; }

  void prefetch_block(Index first, Index rows) const {
    for (Index row = first; row < smaller(first + rows, longest_); ++row) {
      for (Index lane = 0; lane < lanes; ++lane) {
        const Index point = point_at(lane, row);
        prefetch(samples_.x + point);
        prefetch(samples_.y + point);
        prefetch(samples_.f + point);
        if (samples_.w != nullptr) prefetch(samples_.w + point);
      }
    }
  }

  /// The weighted equations of `rows` points of each piece from `first` on. A piece that has ended
  /// gives zeros.
  template <int FixedOrder>
  void read(Index first, Index rows, int x_order, int y_order, BlockColumn* block) const {
    if constexpr (FixedOrder != 0) x_order = y_order = FixedOrder;
    const Index columns = Index{x_order} * y_order;
    for (Index i = 0; i < rows; ++i) {
      Index points[lanes];
      for (Index lane = 0; lane < lanes; ++lane) points[lane] = point_at(lane, first + i);
      const LocalPoints local(samples_, points, Vec(static_cast<double>(first + i)) < count_.vec(),
                              left_.vec(), width_.vec(), bottom_.vec(), height_.vec());
      local.for_each_entry(x_order, y_order, [&](int j, Vec entry) { block[j][i] = entry; });
      block[columns][i] = local.weighted_value;
    }
  }

 private:
  /// A piece that has ended repeats its last point, which then gets weight zero.
  [[nodiscard]] Index point_at(Index lane, Index row) const {
    return points_[lane][smaller(row, last_[lane])];
  }

  Lanes count_, left_, width_, bottom_, height_;
  Samples samples_;
  const ShortIndex* points_[lanes];
  Index last_[lanes];
  Index longest_ = 0;
};

/// Folds the points that `reader` has into a packed triangle.
inline void fold_points(const PieceReader& reader, const PieceSettings& settings, Vec* triangle) {
  const Index columns = Index{settings.x_order} * settings.y_order;
  BlockColumn block[max_columns + 1];
  reader.prefetch_block(0, block_rows);
  for (Index first = 0; first < reader.longest(); first += block_rows) {
    const Index rows = smaller(block_rows, padded(reader.longest() - first));
    if (settings.x_order == 4 && settings.y_order == 4) {
      reader.read<4>(first, rows, 4, 4, block);
    } else {
      reader.read<0>(first, rows, settings.x_order, settings.y_order, block);
    }
    if (settings.reduction == Reduction::rotations) {
      rotate_block(triangle, block, columns, rows);
      continue;
    }
    // The points are scattered in memory, so fetch the next block while this one is reflected.
    reflect_block(triangle, block, columns, rows, [&](Index k) {
      if (2 * k < block_rows) reader.prefetch_block(first + block_rows + 2 * k, 2);
    });
  }
}

inline void reduce_pieces(const Samples& samples, const PieceSettings& settings,
                          const PanelPiece* pieces, Index count) {
  const Index columns = Index{settings.x_order} * settings.y_order;
  const Index size = columns * (columns + 3) / 2 + 1;
  Vec triangle[packed_size(max_columns)];
  for (Index start = 0; start < count; start += lanes) {
    const Index used = smaller(lanes, count - start);
    double* stored[lanes];  // spare lanes repeat the first piece
    for (Index lane = 0; lane < lanes; ++lane) {
      stored[lane] = pieces[start + (lane < used ? lane : 0)].triangle;
    }
    const auto in_fours = [&](auto move) {  // the last four may overlap those before
      for (Index i = 0; i < size; i += 4) move(smaller(i, size - 4));
    };
    if (settings.resume) {
      in_fours([&](Index i) { load_columns(stored, i, triangle + i); });
    } else {
      for (Index i = 0; i < size; ++i) triangle[i] = zero();
    }
    fold_points(PieceReader(samples, pieces + start, used), settings, triangle);
    in_fours([&](Index i) { store_columns(stored, i, triangle + i); });
  }
}

inline ResidualMoments residual_moments(const Samples& samples, const PanelPiece& piece,
                                        int x_order, int y_order,
                                        const double* local_coefficients) {
  Vec total = zero();
  Vec along_x = zero();
  Vec along_y = zero();
  for (Index first = 0; first < piece.count; first += lanes) {
    Index points[lanes];
    for (Index lane = 0; lane < lanes; ++lane) {
      points[lane] = piece.points[smaller(first + lane, piece.count - 1)];
    }
    const LocalPoints local(
        samples, points, lane_numbers() < Vec(static_cast<double>(piece.count - first)),
        Vec(piece.left), Vec(piece.width), Vec(piece.bottom), Vec(piece.height));
    Vec residual = local.weighted_value;
    local.for_each_entry(x_order, y_order, [&](int j, Vec entry) {
      residual = mul_sub(Vec(local_coefficients[j]), entry, residual);
    });
    const Vec square = residual * residual;
    total += square;
    along_x = mul_add(square, local.s, along_x);
    along_y = mul_add(square, local.t, along_y);
  }
  return {sum(total), sum(along_x), sum(along_y)};
}

inline void change_basis(const double* triangle, const BasisChange& change, double* rows) {
  const Index columns = Index{change.x_order} * change.y_order;
  for (Index c = 0; c < change.stride; c += lanes) {
    Vec worth[max_columns];
    for (Index a = 0; a < change.x_order; ++a) {
      for (Index b = 0; b < change.y_order; ++b) {
        worth[a * change.y_order + b] = load(change.x_factors + a * change.stride + c) *
                                        load(change.y_factors + b * change.stride + c);
      }
    }
    const double* row = triangle;
    for (Index k = 0; k < columns; ++k) {
      Vec total = zero();
      for (Index j = k; j < columns; ++j) total = mul_add(Vec(row[j - k]), worth[j], total);
      store(rows + k * change.stride + c, total);
      row += columns + 1 - k;
    }
  }
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
