#include "abi/log/records.h"

#include <cerrno>
#include <cmath>
#include <limits>
#include <span>
#include <utility>

#include "abi/log/log_file.h"
#include "abi/log/safeguard_words.h"
#include "base/system/float_mode.h"
#include "base/system/system.h"

namespace knotwork::abi::log {
namespace {

using Fields = std::span<const knotwork_field>;

/// The arguments that a fault names.
struct Blamed {
  explicit Blamed(const Fault& fault) {
    for (const Detail& detail : fault.details) {
      if (const auto* name = std::get_if<Name>(&detail))
        fields[size++] = {name->name, -1, std::numeric_limits<double>::quiet_NaN()};
      if (const auto* count = std::get_if<Count>(&detail))
        fields[size++] = {count->name, -1, static_cast<double>(count->value)};
      if (const auto* real = std::get_if<Real>(&detail))
        fields[size++] = {real->name, -1, real->value};
      if (const auto* one = std::get_if<Element>(&detail))
        fields[size++] = {one->array, one->index, one->value};
    }
  }

  std::array<knotwork_field, std::tuple_size_v<decltype(Fault::details)>> fields = {};
  std::size_t size = 0;
};

void append_code(Message& line, const Ending& ending) {
  if (*ending.code_name != '\0') {
    line << ending.code_name;
  } else {
    line << ending.code_argument << "=" << Index{ending.code};
  }
}

/// Such as "m=30 px=10 py=8 -> ifail=0 rank=22 sigma=14.6671 path=orthogonal".
Message figures_of(const Ending& ending, const FitSummary& fit) {
  Message line;
  const auto append = [&](const knotwork_field& field) -> Message& {
    const bool is_whole = std::abs(field.value) < 1e15 && field.value == std::trunc(field.value);
    line << field.name << "=";
    return is_whole ? line << static_cast<Index>(field.value) : line << Rounded{field.value, 6};
  };
  for (int i = 0; i < fit.size_count; ++i) append(fit.fields[i]) << " ";
  append_code(line << "-> ", ending);
  for (int i = fit.size_count; i < fit.field_count; ++i) {
    line << " ";
    append(fit.fields[i]);
  }
  if (const auto [cholesky, orthogonal] = fit.safeguards.paths(); cholesky) {
    line << (orthogonal ? " path=both" : " path=cholesky");
  } else if (orthogonal) {
    line << " path=orthogonal";
  }
  return line;
}

void write_lines(const Ending& ending, const Status& outcome,
                 const std::optional<FitSummary>& fit) {
  const system::UncancellableScope uncancellable;
  const DefaultFloatScope scope;
  if (fit) {
    Message line;
    line << ending.routine << " " << figures_of(ending, *fit).text() << " in "
         << Rounded{1e3 * fit->seconds, fit->seconds < 0.9995 ? 3 : 6} << " ms";
    for (const Safeguard safeguard : all_safeguards) {
      if (const Intervention* const intervention = fit->safeguards.find(safeguard))
        line << "; safeguard " << name_of(safeguard) << ": "
             << describe(safeguard, *intervention).text();
    }
    write_to_log(line.text());
  }
  if (outcome) {
    Message line;
    append_code(line << ending.routine << (outcome->has_result ? " warning, " : " error, "),
                ending);
    line << ": " << Message(*outcome, ending.notation).text();
    write_failure_to_log(ending.routine, ending.code, line.text());
  }
}

constinit thread_local bool is_in_callback = false;

void call_back(const Listener& listener, const Ending& ending, const Status& outcome,
               const std::optional<FitSummary>& fit) {
  static std::atomic<std::int64_t> calls = 0;
  const std::int64_t call = ++calls;
  const auto send = [&](int kind, const char* name, Fields fields, FunctionRef<Message()> compose) {
    if ((listener.kinds & kind) == 0) return;
    const Message message = [&] {
      const DefaultFloatScope scope;
      return compose();
    }();
    const knotwork_record record = {kind,
                                    ending.code,
                                    call,
                                    ending.routine,
                                    name,
                                    message.c_str(),
                                    fields.data(),
                                    static_cast<int>(fields.size()),
                                    kind == KNOTWORK_FIT ? fit->seconds : 0};
    is_in_callback = true;
    listener.callback(&record, listener.context);
    is_in_callback = false;
  };

  for (const Safeguard safeguard : all_safeguards) {
    const Intervention* const seen = fit ? fit->safeguards.find(safeguard) : nullptr;
    if (seen == nullptr) continue;
    const knotwork_field fields[] = {{"count", -1, static_cast<double>(seen->count)},
                                     {"excess", -1, seen->excess}};
    send(KNOTWORK_SAFEGUARD, name_of(safeguard), fields,
         [&] { return describe(safeguard, *seen); });
  }
  if (outcome) {
    const Blamed blamed = [&] {
      const DefaultFloatScope scope;  // a long count may not convert exactly
      return Blamed(*outcome);
    }();
    send(outcome->has_result ? KNOTWORK_WARNING : KNOTWORK_ERROR, ending.code_name,
         Fields(blamed.fields.data(), blamed.size),
         [&] { return Message(*outcome, ending.notation); });
  }
  if (fit) {
    send(KNOTWORK_FIT, ending.code_name, Fields(fit->fields.data(), fit->field_count),
         [&] { return figures_of(ending, *fit); });
  }
}

}  // namespace

int kinds_wanted() {
  constexpr int every_kind = KNOTWORK_FIT | KNOTWORK_SAFEGUARD | KNOTWORK_WARNING | KNOTWORK_ERROR;
  return has_log_file() ? every_kind : current_listener().kinds;
}

void record(const Ending& ending, const Status& outcome, const std::optional<FitSummary>& fit) {
  if (!outcome && !fit) return;
  if (has_log_file()) {
    const int error_number = errno;  // the program may be about to read it
    write_lines(ending, outcome, fit);
    errno = error_number;
  }
  const Listener listener = current_listener();
  if (listener.kinds != 0 && !is_in_callback) call_back(listener, ending, outcome, fit);
}

}  // namespace knotwork::abi::log
