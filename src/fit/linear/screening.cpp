#include "fit/linear/screening.h"

#include "fit/linear/least_absolute.h"
#include "fit/linear/least_largest.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

std::optional<LinearSolution> solve_whole(const LinearSystem<double>& system,
                                          RankTolerance tolerance, Norm norm) {
  const Equations equations(system, tolerance);
  if (!equations.is_finite()) return {};
  LinearSolution solution = norm == Norm::sum ? fit_least_absolute(equations, tolerance.entry)
                                              : fit_least_largest(equations);
  solution.point = equations.unscaled(std::move(solution.point));
  solution.rank = equations.rank();
  return solution;
}

class Screen {
 public:
  Screen(const LinearSystem<double>& system, RankTolerance tolerance, Norm norm)
      : system_(system),
        tolerance_(tolerance),
        norm_(norm),
        roles_(system.rows(), Role::left_out) {}

  /// Returns nothing if the smaller problem lacks full rank, or grows too often or too much.
  std::optional<LinearSolution> solve(Index sample_size) {
    assert(0 < sample_size && 2 * sample_size <= system_.rows());
    // The sample is stratified, with a random offset so that no period in the data can bias it.
    const Index gap = system_.rows() / sample_size / 2;
    for (Index k = 0; k < sample_size; ++k) {
      const auto place = static_cast<Index>((tie_breaker(k, 0) - 1) * static_cast<double>(2 * gap));
      roles_[k * system_.rows() / sample_size + place] = Role::kept;
    }
    if (!solve_kept()) return {};
    assign_roles(sample_size);
    constexpr int most_rounds = 5;
    for (int round = 0; round < most_rounds && solve_kept(); ++round) {
      const Index faults = keep_those_at_fault();
      if (faults == 0) return std::move(solution_);
      if (faults > system_.rows() / 8) break;
    }
    return {};
  }

 private:
  /// The equations of the first two roles are summed into rows 0 and 1 of the smaller problem.
  enum class Role : unsigned char { positive, negative, kept, left_out };

  /// Solves the smaller problem, and finds the residuals of all the equations at its solution.
  bool solve_kept() {
    const Index n = system_.unknowns;
    const Index rows = 2 + std::ranges::count(roles_, Role::kept);
    std::vector<double> a(array_size(rows, n));
    std::vector<double> b(rows);
    for (Index i = 0, next = 2; i < system_.rows(); ++i) {
      if (roles_[i] == Role::left_out) continue;
      const Index row = roles_[i] == Role::kept ? next++ : static_cast<Index>(roles_[i]);
      for (Index j = 0; j < n; ++j) a[row * n + j] += system_.at(i, j);
      b[row] += system_.b[i];
    }
    auto found = solve_whole({a.data(), n, 1, b.data(), rows, 0, n}, tolerance_, norm_);
    if (!found || !found->is_optimal || found->rank < n) return false;
    found->steps += solution_.steps;
    level_ = largest_magnitude(found->point.residuals.span());
    found->point.residuals = Buffer<double>(system_.rows());
    solution_ = std::move(*found);
    auto& [x, residuals] = solution_.point;
    for (Index i = 0; i < system_.rows(); ++i) {
      double rest = system_.b[i];
      for (Index j = 0; j < n; ++j) rest -= system_.at(i, j) * x[j];
      residuals[i] = rest;
    }
    return all_finite(residuals.span());
  }

  void assign_roles(Index sample_size) {
    const Buffer<double>& residuals = solution_.point.residuals;
    std::vector<double> sizes;
    for (Index i = 0; i < system_.rows(); ++i) {
      if (roles_[i] == Role::kept) sizes.push_back(std::abs(residuals[i]));
    }
    // The sample's solution is out by about sqrt(n / sample_size) of a typical residual.
    const auto rank = static_cast<Index>(3 * std::sqrt(system_.unknowns * sample_size));
    const auto edge = sizes.begin() + (norm_ == Norm::sum ? rank : sample_size - 1 - rank / 4);
    std::ranges::nth_element(sizes, edge);
    for (Index i = 0; i < system_.rows(); ++i) {
      const bool is_small = std::abs(residuals[i]) <= *edge;
      if (norm_ == Norm::sum) {
        roles_[i] = is_small ? Role::kept : static_cast<Role>(residuals[i] < 0);
      } else if (!is_small) {
        roles_[i] = Role::kept;
      }
    }
  }

  /// Keeps each equation whose residual has the wrong sign, or is too large, by more than eight
  /// rounding errors. Returns how many there were.
  Index keep_those_at_fault() {
    const auto& [x, residuals] = solution_.point;
    Index faults = 0;
    for (Index i = 0; i < system_.rows(); ++i) {
      const double sign = 1 - 2 * static_cast<double>(roles_[i] == Role::negative);
      const double excess =
          norm_ == Norm::sum ? -sign * residuals[i] : std::abs(residuals[i]) - level_;
      if (excess <= 0 || roles_[i] == Role::kept) continue;
      double size = std::abs(system_.b[i]);
      for (Index j = 0; j < system_.unknowns; ++j) size += std::abs(system_.at(i, j) * x[j]);
      if (excess <= 0x1p-50 * size) continue;
      roles_[i] = Role::kept;
      ++faults;
    }
    return faults;
  }

  const LinearSystem<double>& system_;
  RankTolerance tolerance_;
  Norm norm_;
  std::vector<Role> roles_;
  LinearSolution solution_;
  double level_ = 0;  ///< The largest residual of the smaller problem.
};

}  // namespace

std::optional<LinearSolution> solve_in_norm(const LinearSystem<double>& system,
                                            RankTolerance tolerance, Norm norm) {
  assert(system.constraints == 0);
  // With m equations in n unknowns, a sample of about (m n)^(2/3) makes the two smaller problems of
  // like size. Below these limits they would be too large a share of the whole to save time.
  constexpr Index least_rows = 30'000;
  if (system.rows() >= std::max(least_rows, 3000 * system.unknowns)) {
    const double root = std::cbrt(system.rows() * system.unknowns);
    const auto sample_size = static_cast<Index>(root * root / 2);
    if (auto found = Screen(system, tolerance, norm).solve(sample_size)) return found;
  }
  return solve_whole(system, tolerance, norm);
}

}  // namespace knotwork
