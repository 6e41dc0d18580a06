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

/// Whether a slice of a panel's points is linked in ascending order.
bool is_in_input_order(std::span<const ShortIndex> members, Range slice, const Integer* next) {
  Index differences = 0;
  for (Index i = slice.first; i < slice.end; ++i) {
    differences |= next[members[i]] ^ (i + 1 < std::ssize(members) ? Index{members[i + 1]} + 1 : 0);
  }
  return differences == 0;
}

}  // namespace

// Each thread links a stretch of the points, and the stretches' lists are then joined end to end.
void link_by_panel(const PanelFinder& finder, Index point_count, Integer* links) {
  const Index panels = finder.panel_count();
  const auto threads = threads_for(point_count * cost::locate_point, point_count / (4 * panels));
  const std::vector<Integer> empty_lists(panels + thread_gap<Integer>(threads));
  std::vector<Chains> stretches(threads, {empty_lists, empty_lists});
  parallel_for(threads, threads, [&](Index part, int /*worker*/) {
    link(finder, share(point_count, threads, part), links, stretches[part]);
  });

  for (Index panel = 0; panel < panels; ++panel) {
    Integer* open_end = &links[point_count + panel];
    *open_end = 0;
    for (const Chains& chains : stretches) {
      if (chains.first[panel] == 0) continue;
      *open_end = chains.first[panel];
      open_end = &links[chains.last[panel] - 1];
    }
  }
}

// The usual case needs no walk along the lists, which would be a chain of cache misses. The same
// slice of every list covers about the same stretch of the links, so it is read while in the cache.
bool are_in_input_order(const PanelOrder& order, Index point_count, const Integer* links) {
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

}  // namespace knotwork::abi
