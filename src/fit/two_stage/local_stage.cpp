#include "fit/two_stage/local_stage.h"

#include "base/parallel.h"
#include "fit/two_stage/nearest_points.h"
#include "fit/two_stage/thinning.h"

namespace knotwork {
namespace {

using kernels::group;

constexpr double radius_in_cells = 1.25;

/// As far inside the box as a disc of that radius can go and still hold the corner.
constexpr double edge_margin = 0.85;

/// Which of two equally near points is taken depends on the search before, and so on the batches.
/// Their number must not depend on that of the threads.
constexpr Index batches = 64;

/// Rewrites p(a - move.a, b - move.b) in powers of a and b, by Horner's rule along each axis.
LocalPolynomial shifted(LocalPolynomial p, Pattern::Offset move) {
  constexpr int degree = 3;
  const auto term = [&](int i, int j) -> double& { return p[(i + j) * (i + j + 1) / 2 + j]; };
  for (int pass = 0; pass < degree; ++pass) {
    for (int k = degree - 1; k >= pass; --k) {
      for (int j = 0; k + j < degree; ++j) term(k, j) -= move.a * term(k + 1, j);
    }
  }
  for (int pass = 0; pass < degree; ++pass) {
    for (int k = degree - 1; k >= pass; --k) {
      for (int i = 0; i + k < degree; ++i) term(i, k) -= move.b * term(i, k + 1);
    }
  }
  return p;
}

}  // namespace

/// Collects local problems until they fill a vector.
class LocalStage::FitQueue {
 public:
  explicit FitQueue(const kernels::LocalSettings& settings) : settings_(settings) {}

  /// The selection for the next problem.
  Selection& selection() { return selections_[size_]; }

  void push(const Site& site) {
    problems_[size_] = {
        selection().numbers().data(), selection().size(), site.centre.u, site.centre.v,
        site.polynomial->data(),      site.degree};
    if (++size_ == group) flush();
  }

  void flush() {
    kernels::active().fit_locally(settings_, problems_.data(), std::exchange(size_, 0));
  }

 private:
  kernels::LocalSettings settings_;
  std::array<Selection, group> selections_;
  std::array<kernels::LocalProblem, group> problems_ = {};
  Index size_ = 0;
};

void LocalStage::fit(const Pattern& pattern, std::span<LocalPolynomial> polynomials) {
  const int threads =
      threads_for(points_.size() * cost::select_point + polynomials.size() * cost::local_fit);
  Buffer<std::int8_t> degrees(std::ssize(polynomials));

  // Batches are bands of the mesh's own rows, which is how the points are stored.
  const PerAxis<Index> cells = points_.cells();
  fit_sites(pattern, threads, [&](Index band, FunctionRef<void(const Site&)> visit) {
    const Range rows = share(cells[y_axis] + 2, batches, band);
    for (Index row = rows.first - 1; row < rows.end - 1; ++row) {
      for (Index column = -1; column <= cells[x_axis]; ++column) {
        const auto cell =
            pattern.a_axis() == y_axis ? Pattern::Cell{row, column} : Pattern::Cell{column, row};
        if (!pattern.is_black(cell.i, cell.j)) continue;
        const Index slot = pattern.slot(cell.i, cell.j);
        visit({pattern.centroid(cell), &polynomials[slot], &degrees[slot]});
      }
    }
  });
  refit_edges(pattern, polynomials, degrees.span());
}

// A triangle at or beyond the edge of the box has all its data to one side, and so can fail the
// test of its degree however good they are. It gets a second chance further in. The polynomial
// is then used away from its centre, which is safe only with twice as many points as terms.
void LocalStage::refit_edges(const Pattern& pattern, std::span<LocalPolynomial> polynomials,
                             std::span<const std::int8_t> degrees) {
  const Index plenty = Index{rules_.starting_degree + 1} * (rules_.starting_degree + 2);
  struct Refit {
    Pattern::Cell cell;
    Pattern::Offset move;
    LocalPolynomial polynomial = {};
    std::int8_t degree = 0;
  };
  std::vector<Refit> refits;
  Selection nearby;
  for (Index j = -1; j <= pattern.rows(); ++j) {
    for (Index i = -1; i <= pattern.columns(); ++i) {
      const Pattern::Offset move = pattern.move_inside({i, j}, edge_margin);
      if (move.a == 0 && move.b == 0) {
        i = std::max(i, pattern.columns() - 2);  // on to the far edge
      } else if (pattern.is_black(i, j) && degrees[pattern.slot(i, j)] < rules_.starting_degree) {
        points_.select_within(pattern.centroid({i, j}, move), radius_in_cells, nearby);
        if (std::max(nearby.size(), rules_.least_points) >= plenty)
          refits.push_back({{i, j}, move});
      }
    }
  }

  const int threads = threads_for(refits.size() * cost::local_fit);
  fit_sites(pattern, threads, [&](Index part, FunctionRef<void(const Site&)> visit) {
    const Range range = share(std::ssize(refits), batches, part);
    for (Refit& refit : std::span(refits).subspan(range.first, range.size())) {
      visit({pattern.centroid(refit.cell, refit.move), &refit.polynomial, &refit.degree});
    }
  });
  for (const Refit& refit : refits) {
    const Index slot = pattern.slot(refit.cell.i, refit.cell.j);
    if (refit.degree > degrees[slot]) polynomials[slot] = shifted(refit.polynomial, refit.move);
  }
}

void LocalStage::fit_sites(const Pattern& pattern, int threads, SiteSource sites) {
  const kernels::LocalSettings settings = {points_.data(), pattern.a_axis() == y_axis,
                                           pattern.a_sign(), rules_.starting_degree,
                                           rules_.least_singular_value};
  std::vector<std::vector<Site>> sparse(batches);
  parallel_for(batches, threads, [&](Index batch, int /*worker*/) {
    FitQueue queue(settings);
    Selection nearby;
    sites(batch, [&](const Site& site) {
      points_.select_within(site.centre, radius_in_cells, nearby);
      if (nearby.size() < rules_.least_points) return sparse[batch].push_back(site);
      if (nearby.size() > rules_.most_points) {
        thin(points_.data(), nearby.numbers(), rules_.most_points, queue.selection());
      } else {
        std::ranges::copy(nearby.numbers(), queue.selection().reserve(nearby.size()));
        queue.selection().keep(nearby.size());
      }
      queue.push(site);
    });
    queue.flush();
  });

  if (std::ranges::all_of(sparse, &std::vector<Site>::empty)) return;
  if (!tree_) tree_.emplace(points_);
  const PointTree& tree = *tree_;
  parallel_for(batches, threads, [&](Index batch, int /*worker*/) {
    if (sparse[batch].empty()) return;
    FitQueue queue(settings);
    NearestPoints nearest(tree, rules_.least_points);
    for (const Site& site : sparse[batch]) {
      nearest.select(site.centre, queue.selection());
      queue.push(site);
    }
    queue.flush();
  });
}

}  // namespace knotwork
