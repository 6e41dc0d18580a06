#include "companions/abi/c_entry.h"
#include "companions/abi/enumerators.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

const char* x04nbc(int enum_value) {
  for (const auto& [value, name] : enumerators) {
    if (value == enum_value) return name;
  }
  return nullptr;
}
