// Containers and batch systems limit processor time through control groups, and leave every
// processor visible. The limit of any enclosing group counts too.
#include <array>
#include <cstdio>
#include <cstdlib>

#include "base/system/system.h"

namespace knotwork::system {
namespace {

/// Empty if the file cannot be read.
std::string start_of_file(const std::string& path) {
  const UncancellableScope scope;
  std::array<char, 4096> text;
  std::FILE* const file = std::fopen(path.c_str(), "re");
  if (file == nullptr) return {};
  const std::size_t size = std::fread(text.data(), 1, text.size(), file);
  std::fclose(file);
  return {text.data(), size};
}

/// Version 2 has "quota period" in one file, and version 1 a file for each. With no limit the quota
/// is "max" or -1.
std::optional<int> quota_of_group(const std::string& folder, bool is_version_2) {
  const std::string text = is_version_2 ? start_of_file(folder + "/cpu.max")
                                        : start_of_file(folder + "/cpu.cfs_quota_us") + " " +
                                              start_of_file(folder + "/cpu.cfs_period_us");
  char* rest = nullptr;
  const long long quota = std::strtoll(text.c_str(), &rest, 10);
  const long long period = std::strtoll(rest, nullptr, 10);
  if (quota <= 0 || period <= 0) return std::nullopt;
  return static_cast<int>(std::min((quota - 1) / period + 1, 1LL << 20));
}

}  // namespace

std::optional<int> processor_quota(const std::string& root) {
  std::optional<int> least;
  const std::string memberships = start_of_file(root + "/proc/self/cgroup");
  // Each line is "number:controllers:path", and version 2 names no controllers.
  for (std::size_t at = 0, end = 0; (end = memberships.find('\n', at)) != std::string::npos;
       at = end + 1) {
    const std::size_t first = memberships.find(':', at) + 1;
    const std::size_t second = memberships.find(':', first);
    if (first == 0 || second >= end) continue;
    const std::string controllers = memberships.substr(first, second - first);
    const bool is_version_2 = controllers.empty();
    if (!is_version_2 && ("," + controllers + ",").find(",cpu,") == std::string::npos) continue;

    const std::string mount = root + (is_version_2 ? "/sys/fs/cgroup" : "/sys/fs/cgroup/cpu");
    std::string group = memberships.substr(second + 1, end - second - 1) + "/";
    for (std::size_t slash = 0; (slash = group.rfind('/')) != std::string::npos;) {
      group.resize(slash);
      const std::optional<int> quota = quota_of_group(mount + group, is_version_2);
      if (quota && (!least || *quota < *least)) least = quota;
    }
  }
  return least;
}

}  // namespace knotwork::system
