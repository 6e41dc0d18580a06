#include <ctime>

#include "companions/abi/fortran_entry.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

CallerReal x05baf_() {
  const knotwork::DefaultFloatScope scope;
  const volatile CallerReal seconds =
      for_caller(std::max(static_cast<double>(std::clock()) / CLOCKS_PER_SEC, 0.0));
  return seconds;
}
