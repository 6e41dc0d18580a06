// An entry point for 4-byte reals widens its arguments, calls the Fortran one for 8-byte reals
// under a private name, and rounds what that wrote. The sizes come from the table in routines/.
//
// The arguments have not been checked yet, so any size may be nonsense. No more is ever touched
// than the caller declared, and no array at all if a size is one that the routine is sure to
// refuse.
#pragma once

#include <utility>

#include "abi/common/boundary.h"
#include "abi/common/limits.h"
#include "abi/common/text.h"
#include "abi/fortran/code_tables.h"
#include "abi/fortran/report.h"
#include "abi/single/generated/prototypes.h"
#include "base/buffer.h"
#include "base/function_ref.h"

namespace knotwork::abi::single {

/// A count of elements. A product is empty unless both its factors are positive.
struct Size {
  constexpr Size(Index count) : value(std::min(count, Index{1} << 61)) {}

  friend Size operator+(Size a, Size b) { return a.value + b.value; }
  friend Size operator-(Size a, Size b) { return a.value - b.value; }
  friend Size operator/(Size a, Size b) { return a.value / b.value; }
  friend Size operator*(Size a, Size b) {
    return a.value > 0 && b.value > 0 ? (Length(a.value) * b.value).value() : 0;
  }
  friend bool operator>(Size a, Size b) { return a.value > b.value; }

  Index value;
};

inline Size least(Size a, Size b) { return std::min(a.value, b.value); }

/// Of the positive ones among `count` integers.
Size sum(const Integer* values, Size count);

/// The elements first, first + stride and so on up to last, counted from 1.
struct Part {
  Size first = 1;
  Size last = 0;
  Size stride = 1;
};

class Conversion {
 public:
  Conversion() = default;
  Conversion(const Conversion&) = delete;
  Conversion& operator=(const Conversion&) = delete;
  ~Conversion() = default;

  /// Makes room for all the arguments, in one block. This comes first.
  void expect(std::initializer_list<Size> sizes) {
    is_possible_ = std::ranges::none_of(sizes, [](Size size) { return size > longest_array; });
    Index total = 0;
    for (const Size size : sizes) total += room_for(size);
    if (total > std::ssize(nearby_)) next_ = (block_ = Buffer<double>(total)).data();
  }
  [[nodiscard]] bool is_possible() const { return is_possible_; }

  /// Room for `size` elements, of which those in `read` are filled in.
  double* input(const float* values, Size size, Part read) {
    double* const wide = allocate(size);
    const auto [first, end, stride] = elements_of(read, size);
    if (stride == 1 && end - first > 1) {
      widen({values + first, values + end}, wide + first);
    } else {
      for (Index i = first; i < end; i += stride) wide[i] = values[i];
    }
    return wide;
  }

  /// The same for results. Those in `watched` that the routine changes will be stored.
  double* output(const char* name, float* values, Size size, Part read, Part watched);
  Integer* output(const char* name, Integer* values, Size size, Part read, Part watched);

  /// Says that if the routine has written the first element of this part, it has written them all.
  void written_whole(const void* wide, Part part);

  [[nodiscard]] Integer* ifail() { return &ifail_; }

  /// Stores the results, unless one is too large for a float.
  Status finish();

 private:
  /// Elements counted from 0, all within an array.
  struct Elements {
    Index first;
    Index end;
    Index stride;

    [[nodiscard]] bool has(Index i) const {
      return i >= first && i < end && (stride == 1 || (i - first) % stride == 0);
    }
  };

  template <class Narrow, class Wide>
  struct Output {
    const char* name;
    Narrow* values;
    Wide* wide;
    Index size;
    Elements read;
    Elements written;
    bool is_whole;

    [[nodiscard]] bool has_changed(Index i) const;
    void store() const;
  };

  template <class Narrow, class Wide>
  struct Outputs {
    std::array<Output<Narrow, Wide>, 8> all;
    std::size_t count = 0;

    Wide* add(const Output<Narrow, Wide>& output);
    [[nodiscard]] auto in_use() { return std::span(all).first(count); }
  };

  [[nodiscard]] Elements elements_of(Part part, Size size) const {
    if (part.first.value < 1 || part.stride.value < 1 || (!is_possible_ && size > 1))
      return {0, 0, 1};
    const Index first = part.first.value - 1;
    return {first, std::max(first, least(part.last, size).value), part.stride.value};
  }
  [[nodiscard]] Index room_for(Size size) const {
    constexpr Index cache_line = 8;
    return is_possible_ && size > 1 ? round_up(size.value, cache_line) : cache_line;
  }
  [[nodiscard]] double* allocate(Size size) { return std::exchange(next_, next_ + room_for(size)); }
  [[nodiscard]] Status check_range();

  bool is_possible_ = true;
  Integer ifail_ = 0;
  std::array<double, 1024> nearby_;  ///< So that a small call needs no heap.
  Buffer<double> block_;
  double* next_ = nearby_.data();
  Outputs<float, double> reals_;
  Outputs<Integer, Integer> integers_;
};

/// As fortran::run(). `ifail` is null for a routine that has none.
void convert(RoutineCodes routine, Integer* ifail, FunctionRef<void(Conversion&)> body);

}  // namespace knotwork::abi::single
