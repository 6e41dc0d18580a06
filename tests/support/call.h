// A call of a public routine, with named arguments that a test can change and inspect.
//
// Every run is made under hostile conditions: each argument has exactly its documented size and
// lies against a guard page, inputs are read-only, and workspace cannot be touched at all.
#pragma once

#include <cstring>
#include <functional>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "base/index.h"
#include "support/guarded_memory.h"
#include "support/heap.h"

namespace knotwork::test {

using Reals = std::vector<double>;

enum class Type { int32, int64, real32, real64, text };
enum class Intent { in, out, inout, work };

template <class T>
constexpr Type type_of() {
  if (std::is_floating_point_v<T>) return sizeof(T) == 4 ? Type::real32 : Type::real64;
  return sizeof(T) == 4 ? Type::int32 : Type::int64;
}

class Argument {
 public:
  /// Outputs start with this in every element.
  static constexpr double unset = -777;

  Argument(std::string name, Intent intent, Type type, const Reals& values);
  Argument(std::string name, Intent intent, const std::string& text);

  /// Workspace, which needs no memory.
  explicit Argument(std::string name);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] Intent intent() const { return intent_; }
  [[nodiscard]] Type type() const { return type_; }
  [[nodiscard]] Index size() const;
  [[nodiscard]] Reals values() const;
  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::vector<std::byte>& bytes() { return bytes_; }
  [[nodiscard]] const std::vector<std::byte>& bytes() const { return bytes_; }

  /// An integer that cannot hold the value takes the nearest that it can.
  void set(Index i, double value);

 private:
  std::string name_;
  Intent intent_;
  Type type_;
  std::vector<std::byte> bytes_;
};

template <class T = double>
Argument in(const char* name, const Reals& values) {
  return {name, Intent::in, type_of<T>(), values};
}
template <class T = double, class Number>
Argument in(const char* name, Number value) requires std::is_arithmetic_v<Number> {
  return in<T>(name, Reals{static_cast<double>(value)});
}
template <class T = double>
Argument inout(const char* name, const Reals& values) {
  return {name, Intent::inout, type_of<T>(), values};
}
template <class T = double>
Argument out(const char* name, Index size = 1) {
  return {name, Intent::out, type_of<T>(), Reals(size, Argument::unset)};
}
inline Argument text(const char* name, const std::string& value) {
  return {name, Intent::in, value};
}
inline Argument work(const char* name) { return Argument(name); }

/// The arguments in their guarded places, during a run.
class Frame {
 public:
  Frame(const std::vector<Argument>& arguments, std::vector<void*> addresses)
      : arguments_(arguments), addresses_(std::move(addresses)) {}

  template <class T>
  [[nodiscard]] T* at(const std::string& name) const {
    return static_cast<T*>(addresses_[position(name)]);
  }
  [[nodiscard]] const std::vector<Argument>& arguments() const { return arguments_; }
  [[nodiscard]] std::size_t length(const std::string& name) const {
    return arguments_[position(name)].bytes().size();
  }

  /// Calls the routine with the first arguments in order, and then `rest`.
  template <class... Parameters, class... Rest>
  void invoke(void (*routine)(Parameters...), Rest... rest) const {
    using Types = std::tuple<Parameters...>;
    [&]<std::size_t... I>(std::index_sequence<I...>) {
      const InsideLibrary inside;
      // Braces fix the order in which or_null sees the pointers.
      std::apply(routine, Types{or_null(pass<std::tuple_element_t<I, Types>>(addresses_[I]))...,
                                or_null(rest)...});
    }
    (std::make_index_sequence<sizeof...(Parameters) - sizeof...(Rest)>());
  }

  /// Counts the pointers on their way to the library, and makes the chosen one null.
  template <class T>
  [[nodiscard]] T or_null(T value) const {
    if constexpr (std::is_pointer_v<T>) return pointer_count++ == null_pointer ? nullptr : value;
    return value;
  }

  std::string message;
  bool silent = false;
  Index null_pointer = -1;
  mutable Index pointer_count = 0;

 private:
  template <class Parameter>
  static Parameter pass(void* address) {
    if constexpr (std::is_pointer_v<Parameter>) {
      return static_cast<Parameter>(address);
    } else {
      return *static_cast<Parameter*>(address);
    }
  }
  [[nodiscard]] std::size_t position(const std::string& name) const;

  const std::vector<Argument>& arguments_;
  std::vector<void*> addresses_;
};

class Call {
 public:
  /// Makes the call, and returns its code.
  using Body = std::function<int(Frame&)>;

  Call(std::string routine, std::vector<Argument> arguments, Body body);

  int run(GuardedMemory::Guard guard = GuardedMemory::Guard::after);

  /// A copy with one scalar, one element or one whole argument changed.
  [[nodiscard]] Call with(const std::string& name, double value) const;
  [[nodiscard]] Call with(const std::string& name, Index i, double value) const;
  [[nodiscard]] Call with(const std::string& name, const Reals& values) const;
  [[nodiscard]] Call with(const std::string& name, const std::string& value) const;

  [[nodiscard]] Call with_read_only(const std::string& name) const;

  /// A copy that passes null for one of the pointers, counted from 0.
  [[nodiscard]] Call with_null(Index pointer) const;

  /// A copy that enters with IFAIL = 1.
  [[nodiscard]] Call silent() const;

  [[nodiscard]] Reals operator[](const std::string& name) const { return argument(name).values(); }
  [[nodiscard]] double scalar(const std::string& name) const { return (*this)[name][0]; }
  [[nodiscard]] Index count(const std::string& name) const {
    return static_cast<Index>(scalar(name));
  }

  [[nodiscard]] const Argument& argument(const std::string& name) const;
  [[nodiscard]] const std::vector<Argument>& arguments() const { return arguments_; }
  [[nodiscard]] const std::string& routine() const { return routine_; }

  /// Of the last run.
  [[nodiscard]] const std::string& message() const { return message_; }
  [[nodiscard]] Index pointer_count() const { return pointer_count_; }
  [[nodiscard]] bool wrote_anything() const { return wrote_anything_; }

  [[nodiscard]] bool has_same_bits(const Call& other) const;

 private:
  Argument& find(const std::string& name);

  std::string routine_;
  std::vector<Argument> arguments_;
  Body body_;
  std::string message_;
  bool silent_ = false;
  Index null_pointer_ = -1;
  Index pointer_count_ = 0;
  bool wrote_anything_ = false;
};

/// Runs a call that must succeed.
Call done(Call call);

/// Checks that a call is refused with this code, writes nothing, and says `words` in its message.
void expect_refusal(Call call, int code, const std::string& words);

}  // namespace knotwork::test
