#include "fit/linear/least_absolute.h"

#include <utility>

#include "base/selection.h"
#include "fit/linear/multipliers.h"
#include "linalg/scans.h"
#include "linalg/vectors.h"

namespace knotwork {
namespace {

constexpr double forbidden = std::numeric_limits<double>::infinity();

/// The perturbation of the residuals at x = 0, as a share of their rows' sizes. Those sizes omit
/// the terms in x, so it is larger than in later rounds, to outlast the rounding errors of the
/// steps.
constexpr double first_shift = 0x1p-40;

/// A step that changes its new active residual by less than this share of the row's size is
/// degenerate. It is well above the perturbations, which are all that such a step removes.
constexpr double least_move = 0x1p-36;

/// A residual is constant along an edge if the cosine of the angle between its row and the edge is
/// below this. So small a product may be only the error of the updated inverse, and is no pivot.
constexpr double least_rate = 0x1p-38;

/// The least such cosine for a row to be held from the start. Holding it is optional, so a poor
/// pivot is not worth the accuracy that it would cost.
constexpr double sound_pivot = 0x1p-20;

/// Constraints are declared contradictory only once the tolerance has grown to this, so that
/// rounding cannot make a pair such as a x >= b and a x <= b seem so.
constexpr double real_violation(Precision precision) {
  return precision == Precision::single ? 0x1p-20 : 0x1p-32;
}

/// The method gives up when the tolerance passes this, where about half the digits would be lost.
constexpr double loosest_tolerance = 0x1p-24;

}  // namespace

AbsoluteDescent::AbsoluteDescent(const Equations& equations) : AbsoluteDescent(equations, {}) {}

AbsoluteDescent::AbsoluteDescent(const Equations& equations, std::vector<double> guess,
                                 Precision precision)
    : equations_(equations),
      basis_(equations.edges_of_unknowns()),
      held_(equations.rank(), unknown),
      sides_(equations.rows(), 1),
      rates_(equations.rows()),
      pull_(equations.rank()),
      x_(equations.unknowns()),
      travel_(equations.rank()),
      row_(equations.rank()),
      penalty_(forbidden),
      real_violation_(real_violation(precision)),
      best_sums_(forbidden, forbidden) {
  assert(equations.is_finite() && (guess.empty() || guess.size() == x_.size()));
  constexpr double wild = 0x1p40;  // beyond this, the rounding of A x would swamp b, of size 1
  if (!guess.empty() && largest_magnitude(guess) < wild) {
    x_ = std::move(guess);
    hold_zeros(equations_.point_at(x_), precision == Precision::single ? 0x1p-23 : tolerance_);
  }
  start_round();
}

/// How fast the sum rises as residual i moves away from zero with the sign of `side`.
double AbsoluteDescent::cost(Index i, double side) const {
  if (!equations_.is_constraint(i)) return is_feasible_ ? 1 : 0;
  if (side > 0) return 0;
  return is_feasible_ ? penalty_ : 1;
}

bool AbsoluteDescent::holds_unknowns() const { return std::ranges::count(held_, unknown) > 0; }

AbsoluteDescent::Edge AbsoluteDescent::edge_at(Index k) const {
  const double pull = dot(pull_, basis_.edge(k));
  const auto gain = [&](double direction) {
    return direction * pull - (held_[k] == unknown ? 0 : cost(held_[k], -direction));
  };
  const double direction = gain(1) >= gain(-1) ? 1 : -1;
  const double greatest_cost = penalty_ == forbidden ? 1 : std::max(penalty_, 1.0);
  const double greatest_pull = greatest_cost * std::sqrt(equations_.rows()) * basis_.edge_length(k);
  return {k, direction, gain(direction), tolerance_ * greatest_pull};
}

// Held unknowns are released first, even for no gain, so that the answer is a vertex.
std::optional<AbsoluteDescent::Edge> AbsoluteDescent::best_edge() const {
  const bool unknowns_first = is_feasible_ && holds_unknowns();
  std::optional<Edge> best;
  for (Index k = 0; k < basis_.size(); ++k) {
    const Edge edge = edge_at(k);
    const bool is_open = unknowns_first ? held_[k] == unknown : edge.gain > edge.noise;
    if (is_open && (!best || edge.gain > best->gain)) best = edge;
  }
  return best;
}

// A vertex is solved for from its active rows, with iterative refinement, so that the errors of
// earlier steps do not accumulate.
LinearPoint AbsoluteDescent::true_point() const {
  std::vector<double> x(x_.size());
  if (holds_unknowns()) equations_.move(x = x_, travel_);
  for (int pass = 0; pass < 3; ++pass) {
    equations_.move(x, basis_.solve([&](Index k) {
      return held_[k] == unknown ? 0 : equations_.residual(held_[k], x);
    }));
  }
  return equations_.point_at(std::move(x));
}

LinearPoint AbsoluteDescent::point() const {
  LinearPoint found = is_settled_ ? equations_.point_at(x_) : true_point();
  const double reach = largest_magnitude(found.x);
  for (Index i = 0; i < equations_.rows(); ++i) {
    // In an ill-conditioned problem, true residuals can be tiny shares of their rows' sizes. So
    // that of an inactive equation is cleared only if it is within four rounding errors.
    const double noise = equations_.is_constraint(i) || sides_[i] == 0 ? tolerance_ : 0x1p-51;
    if (std::abs(found.residuals[i]) <= noise * equations_.size(i, reach)) found.residuals[i] = 0;
  }
  return found;
}

// Each row whose residual is zero replaces the held unknown that gives the best pivot.
void AbsoluteDescent::hold_zeros(const LinearPoint& start, double rounding) {
  const double reach = largest_magnitude(start.x);
  for (Index i = 0; i < equations_.rows() && holds_unknowns(); ++i) {
    if (std::abs(start.residuals[i]) > rounding * equations_.size(i, reach)) continue;
    equations_.store_row(i, row_);
    const std::span<const double> products = basis_.offer(row_);
    Index best = unknown;
    double best_pivot = sound_pivot * equations_.row_length(i);
    for (Index k = 0; k < basis_.size(); ++k) {
      const double pivot = std::abs(products[k]) / basis_.edge_length(k);
      if (held_[k] == unknown && pivot > best_pivot)
        std::tie(best, best_pivot) = std::pair(k, pivot);
    }
    if (best == unknown) continue;
    basis_.accept(best);
    held_[best] = i;
    sides_[i] = 0;
  }
}

// A round that fails to lower the sums is chasing rounding errors, so the tolerance is loosened.
void AbsoluteDescent::note_progress(const LinearPoint& start) {
  double violations = 0;
  for (Index i = equations_.equations(); i < equations_.rows(); ++i) {
    if (sides_[i] < 0) violations -= start.residuals[i];
  }
  const double sum = sum_of_magnitudes(start.residuals.span().first(equations_.equations()));
  std::pair sums(violations, violations > 0 ? forbidden : sum);
  if (penalty_ != forbidden) sums = {0, sum + penalty_ * violations};
  if (sums < best_sums_) {
    best_sums_ = {sums.first * (1 - tolerance_), sums.second * (1 - tolerance_)};
  } else {
    tolerance_ *= 4;
  }
}

void AbsoluteDescent::start_round() {
  if (!holds_unknowns()) {  // if the inversion fails, the updated inverse is kept
    basis_.invert([&](Index k, std::span<double> row) { equations_.store_row(held_[k], row); });
  }
  LinearPoint start = true_point();
  reach_ = largest_magnitude(start.x);
  least_size_ = 1;
  is_feasible_ = true;
  for (Index i = 0; i < equations_.rows(); ++i) {
    const double size = equations_.size(i, reach_);
    least_size_ = size > 0 ? std::min(least_size_, size) : least_size_;
    if (sides_[i] == 0 || std::abs(start.residuals[i]) <= tolerance_ * size) continue;
    sides_[i] = std::copysign(1.0, start.residuals[i]);
    if (equations_.is_constraint(i) && sides_[i] < 0 && penalty_ == forbidden) is_feasible_ = false;
  }
  if (is_feasible_ && penalty_ == forbidden) {
    for (double& side : sides_.span().subspan(equations_.equations())) side = std::abs(side);
  }
  note_progress(start);

  // Each residual is perturbed away from zero, by less than the tolerance. A violated constraint is
  // instead relaxed, because two opposite constraints may form an equation, with no room to spare.
  const double shift = reach_ == 0 ? first_shift : tolerance_ / 16;
  for (Index i = 0; i < equations_.rows(); ++i) {
    const double side = sides_[i];
    const double gap = std::max(side * start.residuals[i], 0.0);
    double size = equations_.size(i, reach_) + least_size_;
    if (equations_.is_constraint(i) && side < 0 && gap > tolerance_ * size) size = -gap;
    start.residuals[i] = side * (gap + shift * tie_breaker(i, rounds_) * size);
    rates_[i] = side * cost(i, side == 0 ? 1 : side);
  }
  for (Index k = 0; k < basis_.size(); ++k) pull_[k] = dot(equations_.column(k), rates_.span());
  x_ = std::move(start.x);
  residuals_ = std::move(start.residuals);
  std::ranges::fill(travel_, 0);
  tries_in_round_ = 0;
  is_settled_ = false;
  ++rounds_;
}

/// Whether a constraint is so nearly parallel to edge k that only rounding may make it block. One
/// that repeats or opposes an active row is, and holding it would make the active set singular.
bool AbsoluteDescent::is_doubtful_block(Index i, Index k) const {
  return equations_.is_constraint(i) &&
         std::abs(rates_[i]) < 0x1p-6 * equations_.row_length(i) * basis_.edge_length(k);
}

/// Finds the rates along an edge, and searches it. With care, the edge first loses the drift that
/// would move the other active rows, and a constraint's rate is zero if it is within the rounding
/// of its own terms.
std::span<const AbsoluteDescent::Crossing> AbsoluteDescent::follow(Edge& edge, bool with_care) {
  const std::span<double> along = basis_.edge(edge.k);
  if (with_care) {
    const auto drift_of = [&](Index j) {
      if (j == edge.k || held_[j] == unknown) return 0.0;
      equations_.store_row(held_[j], row_);
      return dot(row_, along);
    };
    add_multiple(-1, basis_.solve(drift_of), along);
  }
  equations_.subtract_step(nullptr, along, rates_.data());
  if (with_care) {
    std::vector<double> change(x_.size());
    equations_.move(change, along);
    const double noise = 0x1p-50 * largest_magnitude(change);
    for (Index i = equations_.equations(); i < equations_.rows(); ++i) {
      if (std::abs(rates_[i]) <= noise * equations_.row_sum(i)) rates_[i] = 0;
    }
  }
  const std::span<const Crossing> crossed = search(edge);
  if (!crossed.empty() || edge.gain > edge.noise) return crossed;
  edge.direction = -edge.direction;  // a level edge: try its other way
  return search(edge);
}

/// Lists the crossings that are nearer than `limit`, and returns their total loss.
double AbsoluteDescent::find_crossings(const Edge& edge, double limit) {
  const double noise = least_rate * basis_.edge_length(edge.k);
  const double direction = edge.direction;
  const Index rows = equations_.rows();
  const double* const sides = sides_.data();
  const double* const residuals = residuals_.data();
  const double* const rates = rates_.data();
  double total = 0;
  crossings_.clear();
  for (Index i = 0; i < rows; ++i) {
    if (sides[i] * (residuals[i] + limit * direction * rates[i]) >= 0) continue;
    const double approach = -sides[i] * direction * rates[i];
    const double loss = approach * (cost(i, 1) + cost(i, -1));
    if (approach <= noise * equations_.row_length(i) || loss == 0) continue;
    crossings_.push_back({std::max(sides[i] * residuals[i], 0.0) / approach, loss, i});
    total += loss;
  }
  return total;
}

/// The line search. Returns the crossings up to the one at which the gain is used up, which comes
/// last. That is a weighted median, so it needs selection but no sort. The predicted length of the
/// step is tried first as a limit, to keep the list short.
std::span<const AbsoluteDescent::Crossing> AbsoluteDescent::search(const Edge& edge) {
  double gain = edge.gain - edge.noise;
  const double expected = compliance_ * edge.gain / dot(basis_.edge(edge.k), basis_.edge(edge.k));
  for (const double limit : {2 * expected, 16 * expected, 0x1p600}) {
    if (limit > 0 && find_crossings(edge, limit) > std::max(gain, 0.0)) break;
  }
  std::span<Crossing> rest = crossings_;
  while (rest.size() > 1) {
    const Index half = std::ssize(rest) / 2;
    place_nth(rest, half, [](const Crossing& crossing) { return crossing.distance; });
    double loss = 0;
    for (const Crossing& crossing : rest.first(half)) loss += crossing.loss;
    rest = loss >= gain ? rest.first(half) : rest.subspan(half);
    if (loss < gain) gain -= loss;
  }
  return {crossings_.data(), rest.data() + rest.size()};
}

/// Records the sign of a residual, and updates the gradient to match.
void AbsoluteDescent::set_side(Index i, double side) {
  const auto slope = [&](double at) { return at == 0 ? 0 : at * cost(i, at); };
  const double change = slope(side) - slope(sides_[i]);
  for (Index k = 0; k < basis_.size(); ++k) pull_[k] += change * equations_.column(k)[i];
  sides_[i] = side;
}

void AbsoluteDescent::take_step(const Edge& edge, std::span<const Crossing> crossed) {
  assert(!crossed.empty() && sides_[crossed.back().row] != 0);
  const auto [distance, loss, row] = crossed.back();
  const std::span<const double> along = basis_.edge(edge.k);
  compliance_ = edge.gain > edge.noise ? distance * dot(along, along) / edge.gain : 0;
  add_multiple(edge.direction * distance, along, travel_);
  add_multiple(edge.direction * distance, rates_.span(), residuals_.span());
  for (const Crossing& crossing : crossed) {
    set_side(crossing.row, crossing.row == row ? 0 : -sides_[crossing.row]);
  }
  if (const Index released = std::exchange(held_[edge.k], row); released != unknown) {
    set_side(released, -edge.direction);
    residuals_[released] = -edge.direction * distance;
  }
  equations_.store_row(row, row_);
  basis_.offer(row_);
  basis_.accept(edge.k);
  ++steps_;
}

AbsoluteDescent::Outcome AbsoluteDescent::descend(bool may_move) {
  // The updated inverse and residuals drift, so even a round that makes progress is cut short.
  const Index longest_round = 100 + 20 * basis_.size();
  while (tolerance_ <= std::max(loosest_tolerance, 4 * real_violation_) && std::isfinite(reach_)) {
    std::optional<Edge> edge = best_edge();
    if (!edge && tries_in_round_ == 0) {
      if (is_feasible_) return Outcome::optimal;
      if (tolerance_ >= real_violation_) return Outcome::contradictory;
    }
    if (!edge && penalty_ != forbidden) return Outcome::optimal;  // near enough, within a leap
    if (!edge || tries_in_round_ >= longest_round) {
      start_round();
      continue;
    }
    if (may_move && is_crawling()) {
      leap();
      return Outcome::moved;
    }
    ++tries_in_round_;
    std::span<const Crossing> crossed = follow(*edge, false);
    if (!crossed.empty() && is_doubtful_block(crossed.back().row, edge->k))
      crossed = follow(*edge, true);
    if (crossed.empty()) {
      start_round();
      continue;
    }
    const Index row = crossed.back().row;
    const bool moves =
        std::abs(residuals_[row]) > least_move * (equations_.size(row, reach_) + least_size_);
    if (moves && !may_move) return Outcome::must_move;
    take_step(*edge, crossed);
    if (moves) return Outcome::moved;
  }
  return Outcome::stuck;
}

void AbsoluteDescent::set_penalty(double penalty) {
  penalty_ = penalty;
  best_sums_ = {forbidden, forbidden};
  start_round();
}

bool AbsoluteDescent::is_crawling() const {
  const Index many = 20 + 6 * basis_.size();
  return steps_ > many && !has_leapt_ && equations_.rows() - equations_.equations() > many;
}

// At the first price the constraints weigh about as much as the equations. Any violation that
// outlasts the last price is left to phase 1.
void AbsoluteDescent::leap() {
  has_leapt_ = true;
  const std::span<const double> sides = sides_.span().subspan(equations_.equations());
  const double first =
      static_cast<double>(equations_.equations()) / static_cast<double>(sides.size());
  constexpr int most_prices = 12;
  for (int price = 0; price < most_prices; ++price) {
    set_penalty(std::ldexp(first, 2 * price + 1));
    while (descend(true) == Outcome::moved) continue;
    if (std::ranges::min(sides) >= 0) break;
  }
  set_penalty(forbidden);
  while (!is_feasible_ && descend(true) == Outcome::moved) continue;
}

/// An unknown that should be tiny can have a rounding error far above its value, and so break a
/// bound such as x >= 1e-30. Such errors are cleared. Each constraint that is still broken is then
/// met by its leading unknown, for choice one that moves away from zero, so that no move is undone.
void AbsoluteDescent::settle() {
  is_settled_ = true;
  for (Index sweep = 0; sweep <= 2 * std::ssize(x_) && is_feasible_; ++sweep) {
    const std::vector<double> sizes = equations_.sizes_of_unknowns(x_);
    const auto is_broken = [&](Index i) {
      const double residual = equations_.residual(i, x_);
      return residual < 0 && -residual > tolerance_ * equations_.size(i, sizes);
    };
    bool has_broken = false;
    for (Index i = equations_.equations(); i < equations_.rows(); ++i) {
      if (!is_broken(i)) continue;
      has_broken = true;
      if (sweep == 0) break;
      const auto entry = [&](Index j) { return equations_.coefficients(j)[i]; };
      const auto merit = [&](Index j) {
        return std::abs(entry(j)) * (entry(j) * x_[j] <= 0 ? 0x1p12 : 1);
      };
      Index leading = 0;
      for (Index j = 1; j < std::ssize(x_); ++j) leading = merit(j) > merit(leading) ? j : leading;
      x_[leading] += equations_.residual(i, x_) / entry(leading);
    }
    if (!has_broken) return;
    const auto is_noise = [&](double x) { return std::abs(x) <= tolerance_ * reach_; };
    if (sweep == 0) std::ranges::replace_if(x_, is_noise, 0.0);
  }
}

/// Whether each residual has the sign that the method gave it, to within the rounding of its own
/// terms. An active constraint may have a little room, whose price is checked with its multiplier.
bool AbsoluteDescent::has_proper_signs() const {
  if (equations_.rows() == equations_.equations()) {  // this round took the signs from A itself
    return std::ranges::all_of(held_, [&](Index i) {
      return std::abs(equations_.residual(i, x_)) <= 16 * tolerance_ * equations_.size(i, reach_);
    });
  }
  const std::vector<double> sizes = equations_.sizes_of_unknowns(x_);
  const std::vector<double> even_sizes = equations_.even_sizes(equations_.level_at(x_));
  const LinearPoint point = equations_.point_at(x_);
  const auto is_zero = [&](Index i, std::span<const double> of_unknowns) {
    return std::abs(point.residuals[i]) <= 16 * tolerance_ * equations_.size(i, of_unknowns);
  };
  const double* const residuals = point.residuals.data();
  const double* const sides = sides_.data();
  for (Index i = 0, end = is_feasible_ ? equations_.equations() : 0; i < end; ++i) {
    if (!(sides[i] * residuals[i] > 0) && !is_zero(i, even_sizes)) return false;
  }
  for (Index i = equations_.equations(); i < equations_.rows(); ++i) {
    if (!((is_feasible_ ? 1 : sides[i]) * residuals[i] > 0) && !is_zero(i, sizes)) return false;
  }
  return true;
}

/// Checks the proof that the sum, or in phase 1 the violation, is least. An unknown that is held,
/// or is dependent, adds a row of the identity to the active set, and its multiplier must vanish.
/// Without constraints, the caller's tolerance has ruled the dependent unknowns out of the problem.
bool AbsoluteDescent::is_verified() const {
  if (!has_proper_signs()) return false;
  const Index first_constraint = equations_.equations();
  const Index n = equations_.rows() > first_constraint ? equations_.unknowns() : basis_.size();
  const auto held = [&](Index k) { return k < basis_.size() ? held_[k] : unknown; };
  const Range priced =
      is_feasible_ ? Range{0, first_constraint} : Range{first_constraint, equations_.rows()};
  const auto part = [&](std::span<const double> all) {
    return all.subspan(priced.first, priced.size());
  };
  std::vector<double> violated;
  for (Index i = priced.first; i < priced.end && !is_feasible_; ++i)
    violated.push_back(std::min(sides_[i], 0.0));
  const std::span<const double> slopes = is_feasible_ ? part(sides_.span()) : violated;

  const double level = equations_.level_at(x_) > 0 ? equations_.level_at(x_) : 1;
  const std::vector<double> room = equations_.room(level);
  Matrix rows(n, n);
  std::vector<double> gradient(n);
  std::vector<double> sizes(n);
  const auto count = static_cast<double>(priced.size());
  for (Index j = 0; j < n; ++j) {
    const std::span<const double> column = equations_.coefficients(equations_.unknown_at(j));
    for (Index k = 0; k < n; ++k)
      rows.row(k)[j] = held(k) == unknown ? static_cast<double>(k == j) : column[held(k)];
    gradient[j] = -dot(part(column), slopes);
    // A slope is negligible if it gains only a rounding error over all the room that x_j has.
    const double peak = equations_.peak(equations_.unknown_at(j));
    if (is_feasible_ && peak > 0)
      sizes[j] = count * std::max(peak, std::min(level / room[equations_.unknown_at(j)], 1.0));
    for (Index i = 0; i < std::ssize(violated); ++i)
      sizes[j] += std::abs(violated[i] * part(column)[i]);
  }
  const auto multipliers = find_multipliers(rows, gradient, std::move(sizes));
  for (Index k = 0; k < n && multipliers; ++k) {
    const Interval range =
        held(k) == unknown ? Interval{0, 0} : Interval{-cost(held(k), -1), cost(held(k), 1)};
    const double share = std::max(tolerance_, k < basis_.size() ? 0 : equations_.dependent_share());
    if (!(*multipliers)[k].is_within(range, 16 * share)) return false;
    if (!is_feasible_ || !equations_.is_constraint(held(k))) continue;
    const double price = std::abs((*multipliers)[k].value * equations_.residual(held(k), x_));
    if (price > 16 * tolerance_ * count * (1 + level)) return false;
  }
  return multipliers.has_value();
}

AbsoluteDescent::Outcome AbsoluteDescent::advance(bool may_move) {
  const Outcome outcome = descend(may_move);
  if (outcome != Outcome::optimal && outcome != Outcome::contradictory) return outcome;
  settle();
  return is_verified() ? outcome : Outcome::stuck;
}

// An edge of zero reduced cost gives a second optimum, unless degeneracy (a zero residual outside
// the active set) forces a step of length 0. Such a residual rules out the edges that would change
// its sign, unless another level edge moves it the other way, so that a mixture might be level.
bool AbsoluteDescent::may_have_ties(double slope) const {
  std::vector<Edge> level;
  for (Index k = 0; k < basis_.size(); ++k) {
    const Edge edge = edge_at(k);
    if (edge.gain >= -std::max(slope, edge.noise)) level.push_back(edge);
  }
  if (level.empty()) return false;
  const LinearPoint best = true_point();
  std::vector<double> row(basis_.size());
  bool is_exact = true;
  for (Index i = 0; i < equations_.rows(); ++i) {
    const bool is_zero = std::abs(best.residuals[i]) <= tolerance_ * equations_.size(i, reach_);
    is_exact = is_exact && is_zero;
    if (!is_zero || sides_[i] == 0) continue;
    equations_.store_row(i, row);
    const auto push = [&](const Edge& edge) {
      return sides_[i] * edge.direction * dot(row, basis_.edge(edge.k)) /
             basis_.edge_length(edge.k);
    };
    const double noise = least_rate * equations_.row_length(i);
    if (std::ranges::any_of(level, [&](const Edge& edge) { return push(edge) < -noise; })) continue;
    std::erase_if(level, [&](const Edge& edge) { return push(edge) > noise; });
  }
  return !is_exact && !level.empty();
}

LinearSolution fit_least_absolute(const Equations& equations, double level) {
  assert(equations.rows() == equations.equations());
  using Outcome = AbsoluteDescent::Outcome;
  AbsoluteDescent descent(equations);
  Outcome outcome = Outcome::moved;
  while (outcome == Outcome::moved) outcome = descent.advance();
  const bool is_optimal = outcome == Outcome::optimal;
  return {descent.point(), descent.steps(), is_optimal, is_optimal && descent.may_have_ties(level)};
}

}  // namespace knotwork
