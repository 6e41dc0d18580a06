// Strings and units, as Fortran programs know them.
#pragma once

#include <cstdint>
#include <string_view>

#include "abi/fortran/prototypes.h"

// In fortran_interface/unit_output.f90, or in abi/streams if the build has no Fortran compiler.
enum class UnitKeeper : int { c_streams, gfortran, other_fortran };
extern "C" UnitKeeper knotwork_unit_keeper();
extern "C" void knotwork_write_record(int unit, const char* text, int length);
extern "C" void knotwork_flush_unit(int unit);
extern "C" int knotwork_format_real(const char* form, int form_length, double number, char* field,
                                    int field_length);

namespace knotwork::abi::fortran {

/// Compilers pass a string's length in 32 or 64 bits, and the low 32 serve for both.
inline std::size_t string_length(Charlen length) {
  const auto low = static_cast<std::int32_t>(length);
  return low > 0 ? low : 0;
}

/// A string argument without its trailing blanks.
inline std::string_view trimmed(const char* text, Charlen length) {
  const std::string_view padded(text, string_length(length));
  return padded.substr(0, padded.find_last_not_of(' ') + 1);
}

/// Goes through the public symbol, so that a program with its own x04baf sees all our output.
inline void write_line(Integer unit, std::string_view line) {
  x04baf_(&unit, line.data(), line.size());
}

/// The unit that x04aaf_ or x04abf_ holds. The program may supply these too.
inline Integer current_unit(decltype(x04aaf_)& keeper) {
  const Integer read = 0;
  Integer unit = 0;
  keeper(&read, &unit);
  return unit;
}

}  // namespace knotwork::abi::fortran
