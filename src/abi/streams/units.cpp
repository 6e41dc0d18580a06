// Stands in for fortran_interface/unit_output.f90 in a build that has no Fortran compiler. Unit 6
// is standard output, and every other is standard error.
#include <algorithm>
#include <cstdio>

#include "abi/fortran/runtime.h"
#include "abi/streams/edit_descriptor.h"

namespace {

std::FILE* stream_of(int unit) { return unit == 6 ? stdout : stderr; }

}  // namespace

UnitKeeper knotwork_unit_keeper() { return UnitKeeper::c_streams; }

void knotwork_write_record(int unit, const char* text, int length) {
  std::fprintf(stream_of(unit), "%.*s\n", length, text);
  knotwork_flush_unit(unit);
}

void knotwork_flush_unit(int unit) { std::fflush(stream_of(unit)); }

int knotwork_format_real(const char* form, int form_length, double number, char* field,
                         int field_length) {
  const std::optional<std::string> text =
      knotwork::abi::edit_real(std::string_view(form, form_length), number);
  if (!text || std::ssize(*text) > field_length) return 1;
  std::fill(std::ranges::copy(*text, field).out, field + field_length, ' ');
  return 0;
}
