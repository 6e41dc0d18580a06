#include "fit/shepard/nodal_fit.h"

#include <cmath>
#include <limits>

#include "linalg/vectors.h"

namespace knotwork {
namespace {

/// Renka's test of conditioning is R min |T_kk| >= 0.01, where T is the triangle of the QR
/// factorisation. The factor R makes it independent of the unit of length.
constexpr double least_sound_pivot = 0.01;

/// With R given, the test is on pivots in units of the neighbourhood's width along each axis. It is
/// milder, so that it changes few fits, yet it is failed by a pivot that is due only to coordinates
/// rounded to a few digits. The curvature is then damped with a weight well above such a pivot.
constexpr double least_pivot_within = 1e-3;
constexpr double damping_within = 0.03;

/// Neighbours fix the slope in a direction if one of their weighted unit offsets goes this far
/// along it.
constexpr double least_spread = 1.0 / 32;

/// Renka's: neighbours are equidistant if their squared distances differ by less than this share,
/// and if no neighbour is left out, the squared radius is this multiple of the farthest one's.
constexpr double equidistant_share = 1e-5;
constexpr double beyond_farthest = 1.1;

/// Returns the longest of the vectors as a unit vector, and its length.
std::pair<std::vector<double>, double> longest_of(std::span<const double> vectors, Index size) {
  std::span<const double> longest = vectors.first(size);
  for (Index first = size; first < std::ssize(vectors); first += size) {
    const std::span<const double> next = vectors.subspan(first, size);
    if (dot(next, next) > dot(longest, longest)) longest = next;
  }
  const double length = length_of(longest);
  std::vector<double> unit(size);
  if (length > 0) add_multiple(1 / length, longest, unit);
  return {unit, length};
}

void project_out(std::span<const double> unit, std::span<double> vectors) {
  for (std::size_t first = 0; first < vectors.size(); first += unit.size()) {
    const std::span<double> next = vectors.subspan(first, unit.size());
    add_multiple(-dot(unit, next), unit, next);
  }
}

}  // namespace

// Finds the nearest `wanted` neighbours. `square` is a guess at the squared distance of the last,
// which affects only the time taken.
void NodalFit::look_for(Index wanted, double square) {
  for (const double limit : {1.3 * square, 3 * square, std::numeric_limits<double>::infinity()}) {
    tree_.find_near(position_, limit, wanted, near_);
    if (std::ssize(near_) == wanted) break;
  }
}

// The first cut, with `least` or more neighbours inside, that does not part equidistant ones. Its
// radius is the distance of the first neighbour that is left out.
NodalFit::Cut NodalFit::cut_at(Index least, Index most) {
  for (Index inside = least;; ++inside) {
    needed_ = std::max(needed_, std::min(inside + 1, most));
    if (needed_ > std::ssize(near_)) {
      look_for(most,
               near_.back().square * static_cast<double>(most) / static_cast<double>(near_.size()));
    }
    if (inside >= most) return {most, std::sqrt(beyond_farthest * near_[most - 1].square)};
    const double square = near_[inside].square;
    if (square - near_[inside - 1].square >= equidistant_share * square)
      return {inside, std::sqrt(square)};
  }
}

void NodalFit::start_equations(Index room, double unit) {
  equations_.resize(room * (terms_ + 1));
  room_ = room;
  rows_ = factorised_rows_ = 0;
  unit_ = unit;
}

// Appends the equation of each neighbour inside the cut that has none yet.
void NodalFit::add_equations(Cut cut) {
  assert(cut.inside <= room_ && cut.inside <= std::ssize(near_));
  const double* const centre = tree_.place(position_);
  const double own_f = f_[tree_.number(position_)];
  const double per_unit = 1 / unit_;
  const double at_radius = unit_ / cut.radius;
  const Index first = rows_;
  with_dimension(dimension_, [&](auto dimension) {
    const SmallBuffer<double, 8> offset(dimension);
    for (; rows_ < cut.inside; ++rows_) {
      const NearNode& near = near_[rows_];
      const double* const place = tree_.place(near.position);
      const double weight = unit_ / std::sqrt(near.square) - at_radius;
      for (Index j = 0, term = 0; j < dimension; ++j) {
        offset[j] = (place[j] - centre[j]) * per_unit;
        const double weighted = weight * offset[j];
        column(product_terms(dimension) + j)[rows_] = weighted;
        for (Index i = 0; i <= j; ++i) column(term++)[rows_] = weighted * offset[i];
      }
      column(quadratic_terms(dimension))[rows_] = weight * (f_[near.number] - own_f);
    }
  });
  for (Index r = first; r < rows_ && near_[r].square <= resolution_.twin_square(); ++r) {
    if (!resolution_.are_twins(centre, tree_.place(near_[r].position))) continue;
    for (Index j = 0; j <= terms_; ++j) column(j)[r] = 0;
  }
}

// Appends the equation gradient . step = rise.
void NodalFit::add_slope_equation(std::span<const double> step, double rise) {
  assert(rows_ < room_);
  const Index products = product_terms(dimension_);
  for (Index j = 0; j < terms_; ++j) column(j)[rows_] = j < products ? 0 : step[j - products];
  column(terms_)[rows_++] = rise * unit_;
}

// Appends an equation for the nearest node on each side whose offset is within an angle of the
// direction. The curvature is not trusted so far away, and is left out. False if there is none.
bool NodalFit::reach_across(std::span<const double> direction, double cosine, double margin) {
  const Index first = rows_;
  std::vector<double> axis(direction.begin(), direction.end());
  std::vector<double> step(dimension_);
  for (int side = 0; side < 2; ++side) {
    for (double& element : axis) element = -element;
    const std::optional<NearNode> far = tree_.nearest_within(position_, {axis, cosine, margin});
    if (!far) continue;
    for (Index j = 0; j < dimension_; ++j)
      step[j] = tree_.place(far->position)[j] - tree_.place(position_)[j];
    const double advance = dot(step, axis);
    for (double& element : step) element /= advance;
    add_slope_equation(step, (f_[far->number] - f_[tree_.number(position_)]) / advance);
  }
  return rows_ > first;
}

// The Gram-Schmidt process finds the directions in which the neighbours spread. For each other one,
// nodes are sought in ever wider cones. If none is near that direction, all the data form a thin
// strip, and any spread of the neighbours beyond rounding will serve. If the data are flat, the
// slope across them is 0.
void NodalFit::fix_gradient(Index neighbours) {
  const Index d = dimension_;
  std::vector<double> offsets(neighbours * d);
  for (Index r = 0; r < neighbours; ++r) {
    for (Index j = 0; j < d; ++j) offsets[r * d + j] = column(terms_ - d + j)[r];
  }
  std::vector<double> axes(d * d);
  for (Index j = 0; j < d; ++j) axes[j * d + j] = 1;
  for (Index k = 0; k < d; ++k) {
    auto [direction, spread] = longest_of(offsets, d);
    if (spread < least_spread) {
      const std::vector<double> across = longest_of(axes, d).first;
      const double blur = resolution_.blur(tree_.place(position_), across.data());
      const double noise = blur / unit_;
      bool is_fixed = reach_across(across, 0.5, blur) || reach_across(across, 1.0 / 16, blur);
      const bool is_strip = !is_fixed && spread > std::max(noise, 0x1p-40);
      for (int bits = 8; bits <= 32 && !is_strip && !is_fixed; bits += 4)
        is_fixed = reach_across(across, std::max(std::ldexp(1.0, -bits), noise), blur);
      if (!is_strip && !is_fixed) add_slope_equation(across, 0);
      if (!is_strip) direction = across;
      // The direction gained is the part of the new offset that lies outside the earlier ones.
      if (is_fixed) {
        for (Index j = 0; j < d; ++j) direction[j] = column(terms_ - d + j)[rows_ - 1];
        std::vector<double> rest(d);
        for (Index j = 0; j < d; ++j) add_multiple(direction[j], std::span(&axes[j * d], d), rest);
        direction = longest_of(rest, d).first;
      }
    }
    project_out(direction, offsets);
    project_out(direction, axes);
  }
}

void NodalFit::store_terms(std::span<double> terms, double square_unit) {
  qr_.store_solution(terms_, terms);
  for (Index j = 0; j < terms_; ++j) terms[j] /= j < terms_ - dimension_ ? square_unit : unit_;
}

// Appends the equation weight * c = 0 for the coefficient c of each of these terms.
void NodalFit::add_damping(Range terms, double weight) {
  assert(rows_ + terms.size() <= room_);
  for (Index k = terms.first; k < terms.end; ++k, ++rows_) {
    for (Index j = 0; j <= terms_; ++j) column(j)[rows_] = j == k ? weight * unit_ : 0;
  }
}

// Factorises the first `rows` equations, unless that was done last. True if they have full rank.
bool NodalFit::factorise(Index rows) {
  assert(0 < rows && rows <= rows_);
  if (std::exchange(factorised_rows_, rows) != rows) {
    qr_.reset(rows, terms_);
    for (Index j = 0; j <= terms_; ++j) std::copy_n(column(j), rows, qr_.column(j));
    has_full_rank_ = qr_.factorise(DenseQr::Pivoting::none, 0) == terms_;
  }
  return has_full_rank_;
}

// Factorises the first `rows` equations, and applies the test of conditioning.
bool NodalFit::is_well_conditioned(Index rows, double radius) {
  return factorise(rows) && radius * qr_.least_pivot() >= least_sound_pivot * unit_;
}

// Successive nodes of the tree have similar neighbourhoods, so each search is sized by the last.
// The unit of length is the rms distance of the neighbours, which balances the columns.
void NodalFit::fit_adaptively(Index position, const ShepardCounts& counts, double* record) {
  assert(1 <= counts.influence && counts.influence <= counts.most);
  assert(terms_ <= counts.fit && counts.fit <= counts.most && counts.most < tree_.shape().count);
  position_ = position;
  const Index usual = std::min(std::max(counts.influence, counts.fit) + 1, counts.most);
  const Index wanted = std::max(usual, std::exchange(needed_, 0));
  look_for(wanted, near_.empty() ? 0 : near_[wanted - 1].square);

  record[0] = cut_at(counts.influence, counts.most).radius;
  const Cut cut = cut_at(counts.fit, counts.most);
  const double share = 1 / static_cast<double>(cut.inside);
  double mean_square = 0;
  for (Index r = 0; r < cut.inside; ++r) mean_square += share * near_[r].square;
  start_equations(counts.most + 2 * terms_, std::sqrt(mean_square));
  add_equations(cut);
  const std::span terms(record + 1, terms_);
  if (!is_well_conditioned(cut.inside, cut.radius) && !apply_remedies(cut, counts.most)) {
    std::ranges::fill(terms, std::numeric_limits<double>::infinity());
    return;
  }
  store_terms(terms, mean_square);
}

// Tries more neighbours, then damping of the second derivatives, and last farther nodes for the
// gradient, and leaves the chosen equations factorised. Adding an equation never lessens a pivot,
// so a bisection finds the fewest neighbours that pass the test. Returns false only if the
// distances differ so much that the equations overflow or underflow.
bool NodalFit::apply_remedies(Cut cut, Index most) {
  cuts_.clear();
  while (cut.inside < most) {
    cut = cuts_.emplace_back(cut_at(cut.inside + 1, most));
    add_equations(cut);
  }
  if (!cuts_.empty() && is_well_conditioned(most, cut.radius)) {
    const auto is_too_few = [&](Cut some) {
      return !is_well_conditioned(some.inside, some.radius);
    };
    return factorise(std::partition_point(cuts_.begin(), cuts_.end() - 1, is_too_few)->inside);
  }
  const Range products = {0, product_terms(dimension_)};
  add_damping(products, 1);
  if (is_well_conditioned(rows_, cut.radius)) return true;
  add_damping(products, 1 / cut.radius);
  fix_gradient(most);
  return factorise(rows_);
}

// With fewer neighbours than a quadratic has terms, only the linear terms are fitted.
Index NodalFit::fit_within(Index position, double radius, double* terms) {
  position_ = position;
  tree_.find_near(position, std::nextafter(radius * radius, 0), tree_.shape().count, near_);
  std::fill_n(terms, terms_, 0.0);
  if (near_.empty()) return 0;
  const Index neighbours = std::ssize(near_);
  const Index products = product_terms(dimension_);
  start_equations(neighbours + 2 * terms_, std::sqrt(near_.back().square));
  add_equations({neighbours, radius});
  if (neighbours < terms_) std::fill_n(column(0), products * room_, 0.0);

  const SmallBuffer<double, 8> widths(terms_);
  for (Index j = 0, term = 0; j < dimension_; ++j) {
    const double extent = tree_.extent(j).length();
    widths[products + j] = extent > 0x1p-100 * unit_ ? std::min(extent / unit_, 1.0) : 1;
    for (Index i = 0; i <= j; ++i) widths[term++] = widths[products + i] * widths[products + j];
  }
  bool is_sound = factorise(rows_);
  for (Index k = 0; k < terms_ && is_sound; ++k)
    is_sound = length_of(std::span(qr_.column(k), rows_)) >= least_pivot_within * widths[k];
  if (!is_sound) {
    for (Index k = 0; k < products; ++k)
      add_damping({k, k + 1}, damping_within * widths[k] / unit_);
    fix_gradient(neighbours);
  }
  if (factorise(rows_)) {
    store_terms(std::span(terms, terms_), near_.back().square);
  } else {
    std::fill_n(terms, terms_, std::numeric_limits<double>::infinity());
  }
  return neighbours;
}

}  // namespace knotwork
