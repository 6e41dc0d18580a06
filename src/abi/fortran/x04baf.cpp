#include <cstdio>
#include <utility>

#include "abi/fortran/runtime.h"

void x04baf_(const Integer* nout, const char* rec, Charlen length_rec) {
  if (*nout < 0 || !std::in_range<int>(*nout)) return;
  std::string_view line = knotwork::abi::fortran::trimmed(rec, length_rec);
  if (line.empty()) line = " ";
  std::fflush(stdout);  // a C caller's own output comes first
  knotwork_write_record(static_cast<int>(*nout), line.data(), static_cast<int>(line.size()));
}
