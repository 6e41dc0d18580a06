#include "function/spline/panel_links.h"

#include <utility>
#include <vector>

#include "base/parallel.h"

namespace knotwork {
namespace {

/// The lists of one stretch of the points.
template <class Link>
struct Chains {
  std::vector<Link> first;
  std::vector<Link> last;
};

/// Going backwards and pushing each point on the front keeps the lists in input order.
template <class Link>
void link(const PanelFinder& finder, Range points, Link* next, Chains<Link>& chains) {
  std::array<ShortIndex, PanelFinder::batch> panels;
  Link* const heads = chains.first.data();
  for (Index end = points.end; end > points.first; end -= PanelFinder::batch) {
    const Index first = std::max(points.first, end - PanelFinder::batch);
    finder.find({first, end}, panels.data());
    for (Index r = end - 1; r >= first; --r) {
      const ShortIndex panel = panels[r - first];
      next[r] = std::exchange(heads[panel], static_cast<Link>(r + 1));
      if (next[r] == 0) chains.last[panel] = static_cast<Link>(r + 1);
    }
  }
}

/// Whether a slice of a panel's points is linked in ascending order.
template <class Link>
bool is_in_input_order(std::span<const ShortIndex> members, Range slice, const Link* next) {
  Index differences = 0;
  for (Index i = slice.first; i < slice.end; ++i) {
    differences |= next[members[i]] ^ (i + 1 < std::ssize(members) ? Index{members[i + 1]} + 1 : 0);
  }
  return differences == 0;
}

}  // namespace

// Each thread links a stretch of the points, and the stretches' lists are then joined end to end.
template <class Link>
void link_by_panel(const PanelFinder& finder, Index point_count, Link* links) {
  const Index panels = finder.panel_count();
  const auto threads = threads_for(point_count * cost::locate_point, point_count / (4 * panels));
  const std::vector<Link> empty_lists(panels + thread_gap<Link>(threads));
  std::vector<Chains<Link>> stretches(threads, {empty_lists, empty_lists});
  parallel_for(threads, threads, [&](Index part, int /*worker*/) {
    link(finder, share(point_count, threads, part), links, stretches[part]);
  });

  for (Index panel = 0; panel < panels; ++panel) {
    Link* open_end = &links[point_count + panel];
    *open_end = 0;
    for (const Chains<Link>& chains : stretches) {
      if (chains.first[panel] == 0) continue;
      *open_end = chains.first[panel];
      open_end = &links[chains.last[panel] - 1];
    }
  }
}

// The usual case needs no walk along the lists, which would be a chain of cache misses. The same
// slice of every list covers about the same stretch of the links, so it is read while in the cache.
template <class Link>
bool are_in_input_order(const PanelOrder& order, Index point_count, const Link* links) {
  for (Index p = 0; p < order.panel_count(); ++p) {
    const Index head = order.points(p).empty() ? 0 : Index{order.points(p)[0]} + 1;
    if (links[point_count + p] != head) return false;
  }
  const Index slices = divide_up(point_count, std::max<Index>(64 * order.panel_count(), 50'000));
  return parallel_all(slices, threads_for(point_count * cost::check_link), [&](Range part) {
    for (Index slice = part.first; slice < part.end; ++slice) {
      for (Index p = 0; p < order.panel_count(); ++p) {
        const std::span<const ShortIndex> members = order.points(p);
        const Index size = std::ssize(members);
        if (!is_in_input_order(members, {size * slice / slices, size * (slice + 1) / slices},
                               links))
          return false;
      }
    }
    return true;
  });
}

template void link_by_panel(const PanelFinder&, Index, std::int32_t*);
template bool are_in_input_order(const PanelOrder&, Index, const std::int32_t*);
template void link_by_panel(const PanelFinder&, Index, std::int64_t*);
template bool are_in_input_order(const PanelOrder&, Index, const std::int64_t*);

}  // namespace knotwork
