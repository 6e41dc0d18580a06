// A DLL has C, C++ and Fortran runtimes of its own. Those of the program are other libraries, which
// are reached through the program's table of imports.
#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdio>
#include <cstdlib>
#include <mutex>

#include "base/system/system.h"

namespace knotwork::system {
namespace {

/// The function of that name in a DLL that the program itself names, or null.
template <class Function>
Function* in_program(const char* name) {
  const auto* const image = reinterpret_cast<const char*>(GetModuleHandleA(nullptr));
  const auto* const headers = reinterpret_cast<const IMAGE_NT_HEADERS*>(
      image + reinterpret_cast<const IMAGE_DOS_HEADER*>(image)->e_lfanew);
  const DWORD table =
      headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
  const auto* entry = reinterpret_cast<const IMAGE_IMPORT_DESCRIPTOR*>(image + table);
  for (; table != 0 && entry->Name != 0; ++entry) {
    auto* const library = GetModuleHandleA(image + entry->Name);
    auto* const found = library != nullptr ? GetProcAddress(library, name) : nullptr;
    if (found != nullptr) return std::bit_cast<Function*>(found);
  }
  return nullptr;
}

bool stay_loaded() {
  static const char here = 0;
  HMODULE module = nullptr;
  return GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                            &here, &module) != 0;
}

}  // namespace

// Large pages need a privilege that programs do not have.
void* map_huge_pages(std::size_t /*bytes*/) { return nullptr; }
void unmap(void* /*start*/, std::size_t /*bytes*/) {}

int processor_count() {
  DWORD_PTR allowed = 0;
  DWORD_PTR present = 0;
  GetProcessAffinityMask(GetCurrentProcess(), &allowed, &present);
  return allowed != 0 ? std::popcount(allowed)
                      : std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

std::optional<int> processor_quota(const std::string& /*root*/) { return std::nullopt; }

std::optional<HostOpenMp> host_openmp() {
  static auto* const in_parallel = in_program<int()>("omp_in_parallel");
  static auto* const max_threads = in_program<int()>("omp_get_max_threads");
  static auto* const processors = in_program<int()>("omp_get_num_procs");
  if (in_parallel == nullptr || max_threads == nullptr || processors == nullptr)
    return std::nullopt;
  return HostOpenMp{in_parallel() != 0, max_threads(), processors()};
}

std::thread start_thread(void (*body)(void*), void* argument) noexcept {
  try {
    if (has_threads && stay_loaded()) return std::thread(body, argument);
  } catch (const std::exception&) {
    // The caller goes on without it.
  }
  return {};
}

// A thread ends under a lock that ours would need in order to end too.
ThreadEnds::ThreadEnds(void (* /*handler*/)(void*)) {}
ThreadEnds::~ThreadEnds() = default;
bool ThreadEnds::watch_this_thread() const { return key_.has_value(); }

// The program's threads are not those of the DLL's runtime, which never sees them cancelled.
UncancellableScope::UncancellableScope() = default;
UncancellableScope::~UncancellableScope() = default;

std::optional<bool> has_own_locale() { return std::nullopt; }

void flush_program_output(int unit) {
  static auto* const flush_files = in_program<int(void*)>("fflush");
  static auto* const flush_unit = in_program<void(const int*)>("_gfortran_flush_i4");
  std::fflush(stdout);
  if (flush_files != nullptr) flush_files(nullptr);
  if (flush_unit != nullptr) flush_unit(&unit);
}

std::string_view trusted_variable(const char* name) {
  const char* const value = std::getenv(name);
  return value != nullptr ? value : "";
}

void make_absolute(std::string_view name, std::span<char> path) {
  std::array<char, 4097> given = {};
  name.copy(given.data(), given.size() - 1);
  const DWORD size =
      GetFullPathNameA(given.data(), static_cast<DWORD>(path.size()), path.data(), nullptr);
  if (size == 0 || size >= path.size()) path[name.copy(path.data(), path.size() - 1)] = '\0';
}

bool append(const char* path, std::string_view text) {
  auto* const file = path == nullptr
                         ? GetStdHandle(STD_ERROR_HANDLE)
                         : CreateFileA(path, FILE_APPEND_DATA,
                                       FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                                       nullptr, OPEN_ALWAYS, FILE_ATTRIBUTE_NORMAL, nullptr);
  if (file == INVALID_HANDLE_VALUE) return false;  // NOLINT(performance-no-int-to-ptr)
  DWORD written = 0;
  WriteFile(file, text.data(), static_cast<DWORD>(text.size()), &written, nullptr);
  if (path != nullptr) CloseHandle(file);
  return written == text.size();
}

long process_number() { return static_cast<long>(GetCurrentProcessId()); }

bool on_fork(void (* /*handler*/)()) { return true; }

// Only the program's own exit() runs what it gave to atexit(), which may close its Fortran units.
void end_program() {
  static std::recursive_mutex ending;
  ending.lock();
  std::fflush(nullptr);
  if (auto* const close_intel_units = in_program<int()>("for_rtl_finish_")) close_intel_units();
  if (auto* const own_exit = in_program<void(int)>("exit")) own_exit(EXIT_FAILURE);
  std::exit(EXIT_FAILURE);
}

}  // namespace knotwork::system

/// For NAG_ALLOC and NAG_REALLOC, whose blocks must come from the heap that NAG_FREE uses.
extern "C" void* knotwork_reallocate(void* block, std::size_t count, std::size_t size) {
  if (block == nullptr) return std::calloc(count, size);
  if (size != 0 && count > SIZE_MAX / size) return nullptr;
  return std::realloc(block, std::max<std::size_t>(1, count * size));
}
