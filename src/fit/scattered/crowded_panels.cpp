#include "fit/scattered/crowded_panels.h"

#include "fit/scattered/interval_series.h"
#include "fit/scattered/moment_grid.h"
#include "fit/scattered/panel_sums.h"
#include "fit/scattered/path_choice.h"
#include "fit/scattered/rehearsal.h"
#include "fit/scattered/thinned_panels.h"
#include "function/spline/basis.h"

namespace knotwork {
namespace {

using kernels::PanelMoments;

/// A panel alone, as a spline with no interior knots. Its B-splines are Bernstein's polynomials.
class LonePanel {
 public:
  explicit LonePanel(PerAxis<int> degrees)
      : knots_(make_knots({Interval{0, 1}, Interval{0, 1}}, degrees)) {
    for (const Axis axis : both_axes) {
      series_[axis] = interval_series(knots_[axis].view()).front();
      products_[axis] = products_of(series_[axis]);
    }
    const auto [x, y] = views(knots_);
    for (int a = 0; a < x.order(); ++a) {
      for (int b = 0; b < y.order(); ++b) {
        binomials_.push_back(basis_in_local_form(x, 0)[a][a] * basis_in_local_form(y, 0)[b][b]);
        bounds_.push_back(square_bounds(series_[x_axis])[a] * square_bounds(series_[y_axis])[b]);
      }
    }
  }

  [[nodiscard]] ColumnLayout layout() const { return {views(knots_), x_axis}; }

  [[nodiscard]] kernels::PanelSeries series_of(std::span<const double> coefficients) const {
    return kernels::active().panel_series(spline(), coefficients.data());
  }

  [[nodiscard]] NormalEquations equations(const PanelMoments& moments) const {
    const Index size = std::ssize(bounds_);
    NormalEquations equations = {BandTriangle(size, size), std::vector<double>(size), bounds_};
    for (double& scale : equations.scales) scale *= moments.weights[0][0];
    kernels::active().spread_residuals(spline(), moments.residuals, equations.rhs.data());
    const PanelMoments* const strip = &moments;
    kernels::active().add_strip_products({&strip, &products_[x_axis], &products_[y_axis], 1, 0,
                                          spline().x_order, spline().y_order, true},
                                         equations.matrix.band());
    return equations;
  }

  [[nodiscard]] std::optional<BandSolution> solve(NormalEquations& equations,
                                                  std::span<const double> start) const {
    return solve_if_safe(equations, start, layout(), RankRule::against_largest(0), Precision::full);
  }

  /// The packed triangle of a fit with this factor, in the local basis, which has no binomials.
  [[nodiscard]] Buffer<double> pack(const BandTriangle& factor, std::span<const double> fit,
                                    double residual) const {
    Buffer<double> triangle(kernels::packed_size(factor.size()));
    double* next = triangle.data();
    for (Index k = 0; k < factor.size(); ++k) {
      for (Index j = k; const double entry : factor.row(k)) *next++ = entry / binomials_[j++];
      *next++ = factor.row_times(k, fit);
    }
    *next = residual;
    return triangle;
  }

 private:
  [[nodiscard]] kernels::PanelSpline spline() const {
    const auto [x, y] = views(knots_);
    return {&series_[x_axis], &series_[y_axis], x.order(), y.order(), y.order()};
  }

  PerAxis<Knots> knots_;
  PerAxis<kernels::IntervalSeries> series_ = {};
  PerAxis<kernels::IntervalProducts> products_ = {};
  std::vector<double> binomials_;
  std::vector<double> bounds_;  ///< NormalEquations::scales, for a total weight of 1.
};

/// A panel that is still in the running, and the polynomial that its fit starts from.
struct PanelTrial {
  Panel* panel;
  std::vector<double> start;
};

/// Takes the moments of `points_of(i)` for each trial i, and drops those for which `accept(trial,
/// moments)` is false.
template <class PointsOf, class Accept>
void sift(const Samples& samples, const LonePanel& lone, std::vector<PanelTrial>& trials,
          PointsOf points_of, Accept accept) {
  const Index count = std::ssize(trials);
  std::vector<PanelMoments> moments(count);
  measure_panels(
      samples, count, points_of, [&](Index i) -> PanelMoments& { return moments[i]; },
      [&](Index i) { return lone.series_of(trials[i].start); });
  parallel_ranges(count, threads_for(count * cost::solve_panel), [&](Range part) {
    for (Index i = part.first; i < part.end; ++i) {
      if (!accept(trials[i], moments[i])) trials[i].panel = nullptr;
    }
  });
  std::erase_if(trials, [](const PanelTrial& each) { return each.panel == nullptr; });
}

constexpr Index rehearsed_alone = 96;

/// Those of every `stride`th panel that pass the test with a few of their points. As in a whole
/// fit, that gives a start from which the residual can be had by subtraction.
std::vector<PanelTrial> rehearse_each(const Samples& samples, const LonePanel& lone,
                                      std::span<Panel* const> panels, Index stride) {
  const std::vector<double> level = level_spline(samples, lone.layout().knots());
  std::vector<PanelTrial> trials;
  ThinnedPanels thinned(divide_up(std::ssize(panels), stride) * rehearsed_alone);
  for (Index i = stride / 2; i < std::ssize(panels); i += stride) {
    trials.push_back({panels[i], level});
    thinned.add(*panels[i], rehearsed_alone);
  }
  sift(
      samples, lone, trials, [&](Index i) -> const Panel& { return thinned.panels()[i]; },
      [&](PanelTrial& trial, const PanelMoments& moments) {
        NormalEquations equations = lone.equations(moments);
        std::optional<BandSolution> fit = lone.solve(equations, level);
        if (fit && is_tame(fit->x)) trial.start = std::move(fit->x);
        return fit.has_value();
      });
  return trials;
}

}  // namespace

bool reduce_crowded_panels(const Samples& samples, PerAxis<int> degrees,
                           std::vector<Panel*>& panels) {
  std::vector<Panel*> crowded;
  for (Panel* const panel : panels) {
    if (std::ssize(panel->points) >= 8 * rehearsed_alone) crowded.push_back(panel);
  }
  if (crowded.empty()) return false;

  // On tracks every panel fails, and a few are enough to show it.
  const LonePanel lone(degrees);
  const Index stride = std::ssize(crowded) / 8;
  if (stride > 1 && rehearse_each(samples, lone, crowded, stride).empty()) return false;

  std::vector<PanelTrial> trials = rehearse_each(samples, lone, crowded, 1);
  for (Panel* const panel : panels) panel->triangle = {};
  sift(
      samples, lone, trials, [&](Index i) -> const Panel& { return *trials[i].panel; },
      [&](PanelTrial& trial, const PanelMoments& moments) {
        NormalEquations equations = lone.equations(moments);
        const std::vector<double> rhs = equations.rhs;
        const std::optional<BandSolution> fit = lone.solve(equations, trial.start);
        const std::optional<double> residual =
            fit ? residual_after_step(moments.square, rhs, equations) : std::nullopt;
        if (residual) trial.panel->triangle = lone.pack(equations.matrix, fit->x, *residual);
        return residual.has_value();
      });
  return std::erase_if(panels, [](const Panel* panel) { return panel->triangle.size() > 0; }) > 0;
}

}  // namespace knotwork
