#pragma once

#include <array>
#include <cstdio>
#include <string>

#include "base/system/system.h"

namespace knotwork::system {

/// Empty if the file cannot be read.
inline std::string start_of_file(const std::string& path) {
  const UncancellableScope scope;
  std::array<char, 4096> text;
  std::FILE* const file = std::fopen(path.c_str(), "re");
  if (file == nullptr) return {};
  const std::size_t size = std::fread(text.data(), 1, text.size(), file);
  std::fclose(file);
  return {text.data(), size};
}

}  // namespace knotwork::system
