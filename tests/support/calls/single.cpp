#include "support/single.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

#include <algorithm>
#include <array>
#include <bit>
#include <stdexcept>

#include "support/calls/faces.h"
#include "support/program.h"

namespace knotwork::test {
namespace {

/// Every argument is an address or a length, so one prototype with words to spare serves for all.
using Words = std::array<void*, 28>;

template <std::size_t... I>
void call_with(void* routine, const Words& words, std::index_sequence<I...> /*places*/) {
  const InsideLibrary inside;
  reinterpret_cast<void (*)(std::tuple_element_t<I, Words>...)>(routine)(words[I]...);
}

}  // namespace

// It has 32-bit integers.
void* single_routine(const std::string& name) {
  if (sizeof(Integer) != 4 || single_library().empty()) return nullptr;
#ifdef _WIN32
  static const HMODULE library = LoadLibraryA(single_library().c_str());
  if (library == nullptr) throw std::runtime_error(single_library() + " cannot be loaded");
  return std::bit_cast<void*>(GetProcAddress(library, (name + "_").c_str()));
#else
  static void* const library = dlopen(single_library().c_str(), RTLD_NOW);
  if (library == nullptr) throw std::runtime_error(single_library() + " cannot be loaded");
  return dlsym(library, (name + "_").c_str());
#endif
}

Call in_single(const Call& fortran_call) {
  std::vector<Argument> arguments = fortran_call.arguments();
  for (Argument& argument : arguments) {
    if (argument.type() != Type::real64) continue;
    argument = {argument.name(), argument.intent(), Type::real32, argument.values()};
  }
  const std::string& name = fortran_call.routine();
  const bool has_ifail = description_of(name).body != nullptr || name == "e02gbf";
  const Call::Body body = [=, routine = single_routine(name)](Frame& frame) {
    Integer ifail = frame.silent ? 1 : -1;
    Words words = {};
    auto* next = words.begin();
    for (const Argument& argument : frame.arguments()) {
      *next++ = frame.at<void>(argument.name());
      if (argument.name() == "mxs") *next++ = single_monitor();
    }
    if (has_ifail) *next++ = &ifail;
    for (const Argument& argument : frame.arguments()) {
      if (argument.type() == Type::text) *next++ = std::bit_cast<void*>(argument.size());
    }
    take_printed_lines();
    call_with(routine, words, std::make_index_sequence<Words().size()>());
    if (ifail != 0) keep_report(frame);
    return has_ifail ? static_cast<int>(ifail) : printed_code(frame);
  };
  return {name, arguments, body};
}

std::vector<Call> in_single(const std::vector<Call>& calls) {
  std::vector<Call> found;
  for (const Call& call : calls) {
    const auto is_real = [](const Argument& argument) {
      return argument.type() == Type::real64 && argument.size() > 0 && argument.name() != "value";
    };
    if (single_routine(call.routine()) != nullptr &&
        std::ranges::any_of(call.arguments(), is_real)) {
      found.push_back(in_single(call));
    }
  }
  return found;
}

}  // namespace knotwork::test
