#include <utility>

#include "abi/fortran/runtime.h"
#include "base/system/system.h"

void x04baf_(const Integer* nout, const char* rec, Charlen length_rec) {
  if (*nout < 0 || !std::in_range<int>(*nout)) return;
  const knotwork::system::UncancellableScope scope;
  std::string_view line = knotwork::abi::fortran::trimmed(rec, length_rec);
  if (line.empty()) line = " ";
  knotwork::system::flush_program_output(static_cast<int>(*nout));
  knotwork_write_record(static_cast<int>(*nout), line.data(), static_cast<int>(line.size()));
}
