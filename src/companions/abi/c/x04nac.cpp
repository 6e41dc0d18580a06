#include <string_view>

#include "companions/abi/c_entry.h"
#include "companions/abi/enumerators.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

int x04nac(const char* enum_string) {
  for (const auto& [value, name] : enumerators) {
    if (enum_string != nullptr && std::string_view(name) == enum_string) return value;
  }
  return -1;
}
