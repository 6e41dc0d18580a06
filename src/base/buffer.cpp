#include "base/buffer.h"

#include <limits>
#include <new>

#include "base/parallel.h"
#include "base/system/compiler.h"
#include "base/system/system.h"

namespace knotwork {
namespace {

constexpr std::size_t cache_line = 64;
constexpr std::size_t huge_page = std::size_t{2} << 20;

/// The heap keeps smaller blocks from one call to the next, which beats any fresh mapping.
constexpr std::size_t least_mapped = 8 * huge_page;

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
  const bool is_large = bytes >= least_mapped;
  const std::size_t alignment = is_large ? huge_page : cache_line;
  std::size_t space = bytes + alignment;
  if (is_large) block_ = {system::map_huge_pages(space), Release{space}};
  if (!block_) block_ = {::operator new(space), Release{0}};
  start_ = block_.get();
  std::align(alignment, bytes, start_, space);
}

void AlignedMemory::Release::operator()(void* block) const {
  if (mapped_bytes > 0) return system::unmap(block, mapped_bytes);
  ::operator delete(block);
}

Buffer<double> zeros(Index size) {
  Buffer<double> values(size);
  parallel_ranges(size, threads_for(size * cost::clear_value),
                  [&](Range part) { std::fill_n(&values[part.first], part.size(), 0.0); });
  return values;
}

}  // namespace knotwork
