#include "base/buffer.h"

#include <limits>
#include <new>

#include "base/parallel.h"
#include "base/system/compiler.h"
#include "base/system/system.h"

namespace knotwork {
namespace {

constexpr std::size_t cache_line = 64;

}  // namespace

Index array_size(Index rows, Index columns) {
  Index size = 0;
  if (product_overflows(rows, columns, size)) throw std::bad_alloc();
  return size;
}

Index short_count(Index count) {
  if (count > std::numeric_limits<ShortIndex>::max()) throw std::bad_alloc();
  return count;
}

// Aligning by hand is several times cheaper than the aligned operator new, which small fits feel.
AlignedMemory::AlignedMemory(Index count, std::size_t element_size) {
  if (count == 0) return;
  const auto bytes = static_cast<std::size_t>(array_size(count, static_cast<Index>(element_size)));
  if (bytes > std::numeric_limits<std::size_t>::max() / 4) throw std::bad_alloc();
  std::size_t space = bytes + cache_line;
  block_.reset(::operator new(space));
  start_ = block_.get();
  std::align(cache_line, bytes, start_, space);
  system::prefer_huge_pages(start_, bytes);
}

Buffer<double> zeros(Index size) {
  Buffer<double> values(size);
  parallel_ranges(size, threads_for(size * cost::clear_value),
                  [&](Range part) { std::fill_n(&values[part.first], part.size(), 0.0); });
  return values;
}

}  // namespace knotwork
