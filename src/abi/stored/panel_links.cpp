#include "abi/stored/panel_links.h"

#include <utility>
#include <vector>

#include "base/parallel.h"

namespace knotwork::abi {
namespace {

/// The lists of one stretch of the points.
struct Chains {
  std::vector<Integer> first;
  std::vector<Integer> last;
};

/// Going backwards and pushing each point on the front keeps the lists in input order. The link
/// that leaves each list's last point is not yet known, so it is not visited.
template <class PanelsOf, class Visit>
bool visit_stretch(Range points, Chains& chains, PanelsOf panels_of, Visit visit) {
  std::array<ShortIndex, PanelFinder::batch> room;
  Integer* const heads = chains.first.data();
  for (Index end = points.end; end > points.first; end -= PanelFinder::batch) {
    const Index first = std::max(points.first, end - PanelFinder::batch);
    const ShortIndex* const panels = panels_of(Range{first, end}, room.data());
    for (Index r = end - 1; r >= first; --r) {
      const ShortIndex panel = panels[r - first];
      const Integer next = std::exchange(heads[panel], static_cast<Integer>(r + 1));
      if (next == 0) {
        chains.last[panel] = static_cast<Integer>(r + 1);
      } else if (!visit(r, next)) {
        return false;
      }
    }
  }
  return true;
}

/// Whether `visit(slot, link)` is true for every element of the lists in input order.
/// `panels_of(points, room)` gives the panels of a batch of points, for which it may use the room.
/// Each thread takes a stretch of the points, and the stretches' lists are then joined end to end.
template <class PanelsOf, class Visit>
bool visit_links(Index point_count, Index panels, Cost each, PanelsOf panels_of, Visit visit) {
  const auto threads = threads_for(point_count * each, point_count / (4 * panels));
  const std::vector<Integer> empty_lists(panels + thread_gap<Integer>(threads));
  std::vector<Chains> stretches(threads, {empty_lists, empty_lists});
  if (!parallel_all(threads, threads, [&](Range part) {
        return visit_stretch(share(point_count, threads, part.first), stretches[part.first],
                             panels_of, visit);
      })) {
    return false;
  }

  for (Index panel = 0; panel < panels; ++panel) {
    Index open_end = point_count + panel;
    for (const Chains& chains : stretches) {
      if (chains.first[panel] == 0) continue;
      if (!visit(open_end, chains.first[panel])) return false;
      open_end = chains.last[panel] - 1;
    }
    if (!visit(open_end, 0)) return false;
  }
  return true;
}

}  // namespace

void link_by_panel(const PanelFinder& finder, Index point_count, Integer* links) {
  visit_links(
      point_count, finder.panel_count(), cost::locate_point,
      [&](Range points, ShortIndex* room) {
        finder.find(points, room);
        return room;
      },
      [links](Index slot, Integer link) {
        links[slot] = link;
        return true;
      });
}

// This reads the links in order. A walk along the lists would be a chain of cache misses.
bool are_in_input_order(const PanelNumbers& numbers, const Integer* links) {
  return visit_links(
      numbers.of_point.size(), numbers.panel_count, cost::check_link,
      [&](Range points, ShortIndex* /*room*/) { return &numbers.of_point[points.first]; },
      [links](Index slot, Integer link) { return links[slot] == link; });
}

}  // namespace knotwork::abi
