#include "abi/routines/panel_lists.h"

#include <vector>

#include "base/parallel.h"

namespace knotwork::abi {
namespace {

/// The lists of one stretch of the points.
struct Chains {
  std::vector<Integer> first;
  std::vector<Integer> last;
};

/// Going backwards and pushing each point on the front keeps the lists in input order.
void link(const PanelFinder& finder, Range points, Integer* next, Chains& chains) {
  std::array<ShortIndex, PanelFinder::batch> panels;
  Integer* const heads = chains.first.data();
  for (Index end = points.end; end > points.first; end -= PanelFinder::batch) {
    const Index first = std::max(points.first, end - PanelFinder::batch);
    finder.find({first, end}, panels.data());
    for (Index r = end - 1; r >= first; --r) {
      const ShortIndex panel = panels[r - first];
      next[r] = std::exchange(heads[panel], static_cast<Integer>(r + 1));
      if (next[r] == 0) chains.last[panel] = static_cast<Integer>(r + 1);
    }
  }
}

/// Whether a slice of a panel's points is linked as e02zaf would link it.
bool is_in_input_order(std::span<const ShortIndex> members, Range slice, const Integer* next) {
  Index differences = 0;
  for (Index i = slice.first; i < slice.end; ++i) {
    differences |= next[members[i]] ^ (i + 1 < std::ssize(members) ? Index{members[i + 1]} + 1 : 0);
  }
  return differences == 0;
}

/// The usual case needs no walk along the lists, which would be a chain of cache misses. The same
/// slice of every list covers about the same stretch of POINT, so it is read while in the cache.
bool are_in_input_order(const PanelOrder& order, Index point_count, const Integer* point) {
  for (Index p = 0; p < order.panel_count(); ++p) {
    const Index head = order.points(p).empty() ? 0 : Index{order.points(p)[0]} + 1;
    if (point[point_count + p] != head) return false;
  }
  const Index slices = divide_up(point_count, std::max<Index>(64 * order.panel_count(), 50'000));
  return parallel_all(slices, threads_for(point_count * cost::check_link), [&](Range part) {
    for (Index slice = part.first; slice < part.end; ++slice) {
      for (Index p = 0; p < order.panel_count(); ++p) {
        const std::span<const ShortIndex> members = order.points(p);
        const Index size = std::ssize(members);
        if (!is_in_input_order(members, {size * slice / slices, size * (slice + 1) / slices},
                               point))
          return false;
      }
    }
    return true;
  });
}

Status walk_list(std::span<const ShortIndex> members, Index panel, Index point_count,
                 const Integer* point) {
  Index slot = point_count + panel;
  Index length = 0;
  for (; point[slot] != 0; slot = point[slot] - 1) {
    const Element link = {"point", slot, static_cast<double>(point[slot])};
    if (point[slot] < 0 || point[slot] > point_count) {
      return Fault(Cause::panel_lists, "{}, but it must be from 0 to {}.", link,
                   Count{"m", point_count});
    }
    if (!std::ranges::binary_search(members, static_cast<ShortIndex>(point[slot] - 1))) {
      return Fault(Cause::panel_lists,
                   "{} puts that point in panel {}, but it lies in another. The points must be "
                   "sorted with these knots.",
                   link, panel + 1);
    }
    if (++length > std::ssize(members)) {
      return Fault(Cause::panel_lists,
                   "{} makes the list of panel {} a cycle, but it must end in 0.", link, panel + 1);
    }
  }
  if (length == std::ssize(members)) return success;
  return Fault(Cause::panel_lists, "{} ends the list of panel {} after {} of its {} points.",
               Element{"point", slot, 0}, panel + 1, length, std::ssize(members));
}

}  // namespace

Status make_panel_lists(const SplineArguments& spline, const PointArguments& points,
                        Integer* point) {
  for (const Axis axis : both_axes) {
    if (Status fault = check_knot_order(spline.knot_array(axis), spline.interior_range(axis))) {
      return fault;
    }
  }
  for (const Axis axis : both_axes) {
    if (Status fault = check_finite(Cause::coordinate_not_finite, points.array(axis))) return fault;
  }

  const PanelFinder finder(points.view(), spline.interior());
  const Index panels = finder.panel_count();
  const auto threads = threads_for(points.count * cost::locate_point, points.count / (4 * panels));
  const std::vector<Integer> empty_lists(panels + thread_gap<Integer>(threads));
  std::vector<Chains> stretches(threads, {empty_lists, empty_lists});
  parallel_for(threads, threads, [&](Index part, int /*worker*/) {
    link(finder, share(points.count, threads, part), point, stretches[part]);
  });

  for (Index panel = 0; panel < panels; ++panel) {
    Integer* open_end = &point[points.count + panel];
    *open_end = 0;
    for (const Chains& chains : stretches) {
      if (chains.first[panel] == 0) continue;
      *open_end = chains.first[panel];
      open_end = &point[chains.last[panel] - 1];
    }
  }
  return success;
}

Status check_panel_lists(const PanelOrder& order, Index point_count, const Integer* point) {
  if (are_in_input_order(order, point_count, point)) return success;
  for (Index panel = 0; panel < order.panel_count(); ++panel) {
    if (Status fault = walk_list(order.points(panel), panel, point_count, point)) return fault;
  }
  return success;
}

}  // namespace knotwork::abi
