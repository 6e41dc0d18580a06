#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "base/index.h"
#include "base/parallel.h"

namespace knotwork {

/// A stable sort of items [0, count) by `key(item)` in [0, buckets). Calls `place(item, position)`
/// for each item, and returns where each bucket starts, followed by `count`.
template <class Key, class Place>
std::vector<Index> counting_sort(Index count, Index buckets, Key key, Place place) {
  // Each thread keeps its own counters, which must stay small beside the data.
  const auto threads = threads_for(count * cost::sort_point, count / (4 * buckets));
  const Index stride = buckets + thread_gap<Index>(threads);
  std::vector<Index> counters(threads * stride);

  parallel_for(threads, threads, [&](Index part, int /*worker*/) {
    Index* const tally = &counters[part * stride];
    const Range items = share(count, threads, part);
    for (Index item = items.first; item < items.end; ++item) ++tally[key(item)];
  });

  std::vector<Index> starts(buckets + 1, count);
  Index position = 0;
  for (Index bucket = 0; bucket < buckets; ++bucket) {
    starts[bucket] = position;
    for (Index part = 0; part < threads; ++part) {
      position += std::exchange(counters[part * stride + bucket], position);
    }
  }

  parallel_for(threads, threads, [&](Index part, int /*worker*/) {
    Index* const next = &counters[part * stride];
    const Range items = share(count, threads, part);
    for (Index item = items.first; item < items.end; ++item) place(item, next[key(item)]++);
  });
  return starts;
}

}  // namespace knotwork
