#include "abi/single/conversion.h"

#include <bit>
#include <utility>

#include "linalg/scans.h"

namespace knotwork::abi::single {
namespace {

/// Marks an element as not yet written. No float widens to this NaN, and no arithmetic makes it.
/// Comparing with the caller's old values instead would read memory that it may never have set.
template <class Wide>
constexpr Wide unwritten = std::numeric_limits<Wide>::min();
template <>
constexpr double unwritten<double> = std::bit_cast<double>(0x7ffc'4b57'0000'0001);

bool same_bits(double a, double b) { return std::bit_cast<Index>(a) == std::bit_cast<Index>(b); }

}  // namespace

Size sum(const Integer* values, Size count) {
  Index total = 0;
  for (Index i = 0; i < count.value && count.value <= longest_array; ++i)
    total += std::max(values[i], 0);
  return total;
}

template <class Narrow, class Wide>
Wide* Conversion::Outputs<Narrow, Wide>::add(const Output<Narrow, Wide>& output) {
  for (Index i = output.written.first; i < output.written.end; i += output.written.stride) {
    if (!output.read.has(i)) output.wide[i] = unwritten<Wide>;
  }
  all.at(count++) = output;
  return output.wide;
}

double* Conversion::output(const char* name, float* values, Size size, Part read, Part watched) {
  return reals_.add({name, values, input(values, size, read), size.value, elements_of(read, size),
                     elements_of(watched, size), false});
}

Integer* Conversion::output(const char* name, Integer* values, Size size, Part read, Part watched) {
  auto* const staged = new (allocate(size)) Integer[room_for(size)];
  const Elements given = elements_of(read, size);
  for (Index i = given.first; i < given.end; i += given.stride) staged[i] = values[i];
  return integers_.add(
      {name, values, staged, size.value, given, elements_of(watched, size), false});
}

void Conversion::written_whole(const void* wide, Part part) {
  const auto extend = [&](auto& output) {
    const Elements watched = output.written;
    if (output.wide != wide || watched.first == watched.end || !output.has_changed(watched.first))
      return;
    output.written = elements_of(part, output.size);
    output.is_whole = true;
  };
  std::ranges::for_each(reals_.in_use(), extend);
  std::ranges::for_each(integers_.in_use(), extend);
}

template <class Narrow, class Wide>
bool Conversion::Output<Narrow, Wide>::has_changed(Index i) const {
  return is_whole || !same_bits(wide[i], read.has(i) ? values[i] : unwritten<Wide>);
}

template <class Narrow, class Wide>
void Conversion::Output<Narrow, Wide>::store() const {
  const auto [first, end, stride] = written;
  if constexpr (std::is_same_v<Narrow, float>) {
    if (is_whole && stride == 1) return narrow({wide + first, wide + end}, values + first);
  }
  for (Index i = first; i < end; i += stride) {
    if (has_changed(i)) values[i] = static_cast<Narrow>(wide[i]);
  }
}

Status Conversion::check_range() {
  constexpr Index worth_a_vector_pass = 16;
  constexpr double largest = std::numeric_limits<float>::max();
  for (const Output<float, double>& output : reals_.in_use()) {
    const auto [first, end, stride] = output.written;
    if (output.is_whole && stride == 1 && end - first >= worth_a_vector_pass &&
        all_within({output.wide + first, output.wide + end}, {-largest, largest})) {
      continue;
    }
    for (Index i = first; i < end; i += stride) {
      const double value = output.wide[i];
      if (!std::isfinite(value) || fits_in_float(value)) continue;
      return Fault(
          Cause::overflow, "The result overflows: {}, but a 4-byte real cannot exceed {}.",
          output.size > 1 ? Detail(Element{output.name, i, value}) : Real{output.name, value},
          largest);
    }
  }
  return success;
}

Status Conversion::finish() {
  if (Status fault = check_range()) return fault;
  for (const auto& output : reals_.in_use()) output.store();
  for (const auto& output : integers_.in_use()) output.store();
  return success;
}

void convert(RoutineCodes routine, Integer* ifail, FunctionRef<void(Conversion&)> body) {
  Integer print_and_return = -1;
  if (ifail == nullptr) ifail = &print_and_return;
  std::optional<FitSummary> fit;
  const Status fault = guarded([&] {
    Conversion call;
    fortran::OutcomeCatcher wide_call(routine);
    body(call);
    const Status overflow = call.finish();
    fit = wide_call.fit;
    if (overflow && fit) fit->field_count = fit->size_count;  // no result was stored
    return overflow ? overflow : wide_call.caught;
  });
  fortran::conclude(routine, fault, fit, ifail);
}

}  // namespace knotwork::abi::single
