#include "fit/two_stage/local_domain.h"

#include <utility>

#include "base/selection.h"
#include "fit/two_stage/thinning.h"

namespace knotwork {
namespace {

constexpr double disc_growth = 1.5;
constexpr double widest_disc = 8;

/// The tree is quicker than a scan of this many points for each that a grown disc may keep.
constexpr Index most_scanned_each = 4;

/// A caller keeps several selections, and each would grow to hold all the points of a cluster.
constexpr Index most_scanned_in_place = 4096;

}  // namespace

bool NearDomains::select(Place centre, Selection& selection) {
  selection.keep(0);
  const Index candidates = points_.count_around(centre, rules_.first_radius);
  if (candidates > std::max(most_scanned_in_place, rules_.most_points)) {
    points_.select_within(centre, rules_.first_radius, crowd_);
    if (crowd_.size() > rules_.most_points) {
      thin(points_.data(), crowd_.numbers(), rules_.most_points, selection);
      return true;
    }
    std::ranges::copy(crowd_.numbers(), selection.reserve(crowd_.size()));
    selection.keep(crowd_.size());
  } else if (candidates >= rules_.least_points) {
    points_.select_within(centre, rules_.first_radius, selection);
  }
  if (selection.size() < rules_.least_points) return grow(centre, selection);
  if (selection.size() > rules_.most_points) {
    std::swap(selection, crowd_);
    thin(points_.data(), crowd_.numbers(), rules_.most_points, selection);
  }
  return true;
}

bool NearDomains::grow(Place centre, Selection& selection) const {
  if (points_.count_around(centre, widest_disc) < rules_.least_points) return false;
  for (double radius = rules_.first_radius; selection.size() < rules_.least_points;) {
    radius *= disc_growth;
    if (radius > widest_disc) return false;
    const Index candidates = points_.count_around(centre, radius);
    if (candidates > most_scanned_each * rules_.most_when_grown()) return false;
    if (candidates >= rules_.least_points) points_.select_within(centre, radius, selection);
  }
  if (selection.size() > rules_.most_when_grown()) {
    place_nth(selection.numbers(), rules_.least_points - 1,
              [&](ShortIndex number) { return centre.square_distance(points_.data()[number]); });
    selection.keep(rules_.least_points);
  }
  return true;
}

void FarDomains::select(Place centre, Selection& selection) {
  const double farthest = nearest_.select(centre, selection);
  double radius = disc_growth * rules_.first_radius;
  while (radius * radius < farthest && radius <= widest_disc) radius *= disc_growth;
  if (radius > widest_disc) return;
  if (!crowd_.is_empty() && crowd_.farthest_square_distance(centre) <= radius * radius) return;

  const std::span<const kernels::Neighbour> found = disc_.find_within(centre, radius);
  if (std::ssize(found) > rules_.most_when_grown()) {
    crowd_ = {};
    for (const kernels::Neighbour& point : found) crowd_.include(points_[point.number]);
  } else if (std::ssize(found) > selection.size()) {
    std::ranges::transform(found, selection.reserve(std::ssize(found)),
                           &kernels::Neighbour::number);
    selection.keep(std::ssize(found));
  }
}

}  // namespace knotwork
