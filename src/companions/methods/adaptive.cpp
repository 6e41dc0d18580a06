#include "companions/methods/adaptive.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <limits>
#include <optional>
#include <vector>

#include "companions/methods/epsilon_table.h"

namespace knotwork::companions {
namespace {

using Ending = Integral::Outcome;

/// The pieces, as a heap whose top is the one to be halved next.
class Pieces {
 public:
  [[nodiscard]] std::span<Piece> all() {
    return {many_.empty() ? few_.data() : many_.data(), count_};
  }
  [[nodiscard]] const Piece& top() { return all()[0]; }

  /// Pieces of this depth or more come after all others, whatever their errors.
  void defer_from(int depth) {
    deferred_depth_ = depth;
    std::ranges::make_heap(all(), order());
  }

  void push(const Piece& piece) {
    if (count_ == few_.size() && many_.empty()) many_.assign(few_.begin(), few_.end());
    many_.resize(many_.empty() ? 0 : count_ + 1);
    ++count_;
    all().back() = piece;
    std::ranges::push_heap(all(), order());
  }

  void pop() {
    std::ranges::pop_heap(all(), order());
    --count_;
  }

 private:
  struct Order {
    int deferred_depth;
    bool operator()(const Piece& p, const Piece& q) const {
      return std::pair(p.depth < deferred_depth, p.error) <
             std::pair(q.depth < deferred_depth, q.error);
    }
  };
  [[nodiscard]] Order order() const { return {deferred_depth_}; }

  std::array<Piece, 200> few_;
  std::vector<Piece> many_;
  std::size_t count_ = 0;
  int deferred_depth_ = 0;
};

class Bisection {
 public:
  Bisection(Integrand f, const IntegralRequest& request)
      : f_(f), request_(request), arithmetic_(request.precision), table_(arithmetic_.unit) {}

  Integral run() {
    const std::optional<Piece> whole = measure(request_.a, request_.b, 0);
    if (!whole) {
      pieces_.push({{0, huge, 0, false, false, false}, request_.a, request_.b, 0});
      return {Ending::not_finite, 0, huge, middle_of(pieces_.top())};
    }
    pieces_.push(*whole);
    add_up();
    if (!whole->is_resolved || error_ > tolerance(sum_)) halve();
    if (request_.extrapolates) {
      table_.add(whole->integral);
      table_.add(sum_);
      for (int depth = 2; !outcome_ && error_ > tolerance(sum_); ++depth) descend_to(depth);
    } else {
      while (!outcome_ && error_ > tolerance(sum_)) halve();
    }
    return best();
  }

  [[nodiscard]] std::span<const Piece> pieces() { return pieces_.all(); }

 private:
  /// The error of a piece of which nothing is known. It is finite in any precision.
  static constexpr double huge = 1e38;

  static double middle_of(const Piece& piece) { return piece.a / 2 + piece.b / 2; }

  [[nodiscard]] double tolerance(double value) const {
    return std::max(request_.absolute, request_.relative * std::abs(value));
  }

  /// A pole at the very middle will be an end of both halves, where no rule evaluates.
  std::optional<Piece> measure(double a, double b, int depth) {
    const Estimate found = estimate(request_.rule, f_, a, b, arithmetic_);
    if (std::isfinite(found.integral + found.error)) return Piece{found, a, b, depth};
    if (!found.has_pole_at_middle) return std::nullopt;
    return Piece{{0, huge, 0, false, false, true}, a, b, depth};
  }

  void add_up() {
    sum_ = error_ = 0;
    for (const Piece& piece : pieces_.all()) {
      sum_ += piece.integral;
      error_ += piece.error;
    }
    error_when_added_ = error_;
  }

  /// Halves the top piece, or sets the outcome if that cannot help. Returns the halves' error.
  double halve() {
    const Piece old = pieces_.top();
    const double middle = middle_of(old);
    if (old.is_at_rounding || idle_halvings_ >= 10) return stop(Ending::rounding);
    if (std::ssize(pieces_.all()) >= request_.most_pieces) return stop(Ending::piece_limit);
    if (std::abs(old.b - old.a) <=
        200 * arithmetic_.unit * std::abs(middle) + 1e3 * arithmetic_.tiny)
      return stop(Ending::short_piece);
    const std::optional<Piece> first = measure(old.a, middle, old.depth + 1);
    const std::optional<Piece> second =
        first ? measure(middle, old.b, old.depth + 1) : std::nullopt;
    if (!first || !second) return stop(Ending::not_finite);

    pieces_.pop();
    pieces_.push(*first);
    pieces_.push(*second);
    const double integral = first->integral + second->integral;
    const double error = first->error + second->error;
    sum_ += integral - old.integral;
    error_ += error - old.error;
    // Running sums lose the digits of whatever large terms have been through them.
    error_when_added_ = std::max(error_when_added_, error_);
    if (error_ < 1e-3 * error_when_added_ || error_ <= tolerance(sum_)) add_up();
    // Noise in f shows as smooth pieces whose integral has settled, but whose error does not fall.
    idle_halvings_ +=
        static_cast<int>(first->is_resolved && second->is_resolved && error >= 0.99 * old.error &&
                         std::abs(integral - old.integral) <= 1e-5 * std::abs(integral));
    return error;
  }

  double stop(Ending outcome) {
    outcome_ = outcome;
    return 0;
  }

  /// Halves until the worst piece has this depth and the longer ones are accurate, and
  /// extrapolates.
  void descend_to(int depth) {
    const auto goes_on = [&] { return !outcome_ && error_ > tolerance(sum_); };
    while (goes_on() && pieces_.top().depth < depth) halve();
    double coarse_error = 0;
    for (const Piece& piece : pieces_.all()) coarse_error += piece.depth < depth ? piece.error : 0;
    pieces_.defer_from(depth);
    while (goes_on() && pieces_.top().depth < depth && !pieces_.top().is_at_rounding &&
           coarse_error > tolerance(limit_ ? limit_->value : sum_)) {
      const Piece old = pieces_.top();
      const double halves = halve();
      coarse_error += (old.depth + 1 < depth ? halves : 0) - old.error;
    }
    pieces_.defer_from(0);
    if (!goes_on()) return;

    add_up();
    const EpsilonTable::Limit found = table_.add(sum_);
    if (found.error < (limit_ ? limit_->error : error_) && is_credible(found.value)) {
      limit_ = found;
      depth_of_limit_ = depth;
      if (std::max(found.error, coarse_error) <= tolerance(found.value)) outcome_ = Ending::met;
    } else if (limit_ && depth > depth_of_limit_ + 5 && limit_->error < 1e-3 * error_) {
      outcome_ = Ending::stalled;
    }
  }

  /// A limit cannot lie far beyond the error of the sum.
  [[nodiscard]] bool is_credible(double limit) const {
    return std::abs(limit - sum_) <= 100 * error_;
  }

  Integral best() {
    add_up();
    const double trouble = middle_of(pieces_.top());
    if (!outcome_) return {Ending::met, sum_, error_, trouble};
    if (*outcome_ != Ending::met && *outcome_ != Ending::rounding && table_.diverges() &&
        pieces_.top().depth > 20)
      return {Ending::diverges, sum_, error_, trouble};
    if (limit_ && limit_->error < error_) return {*outcome_, limit_->value, limit_->error, trouble};
    return {*outcome_, sum_, error_, trouble};
  }

  Integrand f_;
  const IntegralRequest& request_;
  Arithmetic arithmetic_;
  Pieces pieces_;
  double sum_ = 0;
  double error_ = 0;
  double error_when_added_ = 0;
  int idle_halvings_ = 0;
  std::optional<Ending>
      outcome_;  ///< Unset while the halving goes on, and if the sum itself meets the tolerance.
  EpsilonTable table_;
  std::optional<EpsilonTable::Limit> limit_;
  int depth_of_limit_ = 0;
};

}  // namespace

Integral integrate(Integrand f, const IntegralRequest& request,
                   FunctionRef<void(std::span<const Piece>)> take) {
  assert(request.most_pieces >= 1 && request.absolute >= 0 && request.relative >= 0);
  Bisection bisection(f, request);
  const Integral integral = bisection.run();
  take(bisection.pieces());
  return integral;
}

}  // namespace knotwork::companions
