#include <cstdio>

#include "abi/common/limits.h"
#include "abi/fortran/runtime.h"
#include "abi/log/settings.h"
#include "base/thread_count.h"
#include "kernels/dispatch.h"

void a00aaf_() {
  using namespace knotwork::abi::fortran;
  const Integer unit = current_unit(x04abf_);
  if (unit < 0) return;
  const auto write = [&](const char* pattern, auto value) {
    char line[80];
    write_line(unit, std::string_view(line, std::snprintf(line, sizeof line, pattern, value)));
  };
  write(" *** Start of %s implementation details ***", "Knotwork");
  write_line(unit, "");
  write(" Implementation title: Knotwork %s, which is not the NAG Library", KNOTWORK_VERSION);
  write("            Precision: %s", knotwork::abi::is_single ? "single" : "double");
  write("        Integer width: %d bits", KNOTWORK_INTEGER_BITS);
  write("      Instruction set: %s", knotwork::kernels::active_name());
  write("              Threads: %d", knotwork::thread_limit());
  write_line(unit, "");
  write(" *** End of %s implementation details ***", "Knotwork");
}
