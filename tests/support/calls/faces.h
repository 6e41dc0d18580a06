// What each family's file uses to describe its calls, in Fortran and in C.
#pragma once

#include <map>

#include "knotwork_pda.h"
#include "nag.h"
#include "support/calls.h"

namespace knotwork::test {

template <class Number>
Argument integer(const char* name, Number value) {
  return in<Integer>(name, value);
}

inline Reals count_of(const Reals& values) { return {static_cast<double>(values.size())}; }

/// The named arguments of an earlier call, and `more`.
inline std::map<std::string, Reals> inputs_of(const Call& earlier,
                                              const std::vector<std::string>& names,
                                              std::map<std::string, Reals> more) {
  for (const std::string& name : names) more[name] = earlier[name];
  return more;
}

/// Joins the lines that the library has printed into the frame's message.
void keep_report(Frame& frame);

/// Calls with IFAIL = -1, then the lengths of the named strings, and keeps any message.
template <class Routine, class... Strings>
Call::Body soft(Routine routine, Strings... strings) {
  return [=](Frame& frame) {
    Integer ifail = frame.silent ? 1 : -1;
    take_printed_lines();
    frame.invoke(routine, &ifail, Charlen{frame.length(strings)}...);
    if (ifail != 0) keep_report(frame);
    return static_cast<int>(ifail);
  };
}

inline int printed_code(const Frame& frame) {
  const std::size_t at = frame.message.find("IFAIL =");
  return at == std::string::npos ? 0 : std::stoi(frame.message.substr(at + 7));
}

/// For a routine whose code is only in the message that it prints.
template <class Routine>
Call::Body without_ifail(Routine routine) {
  return [=](Frame& frame) {
    take_printed_lines();
    frame.invoke(routine);
    keep_report(frame);
    return printed_code(frame);
  };
}

/// For a routine that cannot fail.
template <class Routine>
Call::Body unfailing(Routine routine) {
  return [=](Frame& frame) {
    frame.invoke(routine);
    return 0;
  };
}

/// Makes a C call with the NagError that it is given.
using Invoker = std::function<void(const Frame&, NagError*)>;

template <class Function>
Invoker plain(Function function) {
  return [=](const Frame& frame, NagError* fail) { frame.invoke(function, fail); };
}

/// Copies out a block that the library allocated, at the size of the Fortran array, and frees it.
template <class T>
void collect(const Frame& frame, const char* name, T*& block) {
  if (block == nullptr) return;
  std::copy_n(block, frame.length(name) / sizeof(T), frame.at<T>(name));
  NAG_FREE(block);
}

/// How to make a Fortran routine's call through its C function.
struct Twin {
  const char* routine;

  /// In the function's order, and then those that stand for the parts of its structs.
  const char* arguments;
  Invoker invoke;

  /// Gives the arguments that are not simply those of the Fortran call.
  std::function<std::vector<Argument>(const Call&)> own_arguments = {};

  /// If it differs from the routine's by more than the last letter.
  const char* name = nullptr;
};

struct Family {
  std::vector<Twin> twins;

  /// Valid Fortran calls: a small one of every routine, and large ones of those that use threads.
  std::vector<Call> (*small_calls)();
  std::vector<Call> (*large_calls)();
};

Family approximation_family();
Family bicubic_family();
Family curve_family();
Family pda_family();
Family polynomial_family();
Family shepard_family();
Family support_family();
Family triangle_family();
Family two_stage_family();

}  // namespace knotwork::test
