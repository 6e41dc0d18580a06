#include "abi/routines/two_stage/options.h"

#include <cmath>

#include "abi/common/text.h"

namespace knotwork::abi {
namespace {

using Words = std::span<const std::string_view>;

constexpr Name option_string = {"optstr"};

enum class Kind { integer, real, word };

/// A word is stored as its place in `words`, and so is a number like the rest.
struct Option {
  std::string_view keyword;
  Setting setting;
  Kind kind;
  double initial;
  Interval allowed;
  const char* wanted;  ///< For messages.
  Words words = {};
};

constexpr std::string_view no_yes[] = {"NO", "YES"};
constexpr std::string_view local_methods[] = {"POLYNOMIAL", "HYBRID", "RBF"};
constexpr double huge = std::numeric_limits<double>::max();
constexpr double tiny = std::numeric_limits<double>::denorm_min();

// The place of a name is stored. Only the hybrid method can use those from MQ2 on.
constexpr std::string_view radial_names[] = {"MQ",
                                             "MQ1_5",
                                             "IMQ0_5",
                                             "IMQ",
                                             "IMQ2",
                                             "IMQ3",
                                             "GAUSS",
                                             "POLYHARMONIC1_5",
                                             "POLYHARMONIC1_75",
                                             "WENDLAND2",
                                             "WENDLAND4",
                                             "WENDLAND6",
                                             "BUHMANNC3",
                                             "MQ2",
                                             "MQ3",
                                             "TPS",
                                             "TPS4",
                                             "TPS6",
                                             "POLYHARMONIC3",
                                             "POLYHARMONIC5",
                                             "POLYHARMONIC7",
                                             "POLYHARMONIC9"};

// In the order of their names.
using enum kernels::Radial;
constexpr std::array radial_functions = {mq,
                                         mq1_5,
                                         imq0_5,
                                         imq,
                                         imq2,
                                         imq3,
                                         gauss,
                                         polyharmonic1_5,
                                         polyharmonic1_75,
                                         wendland2,
                                         wendland4,
                                         wendland6,
                                         buhmann,
                                         mq2,
                                         mq3,
                                         thin_plate,
                                         thin_plate4,
                                         thin_plate6,
                                         polyharmonic3,
                                         polyharmonic5,
                                         polyharmonic7,
                                         polyharmonic9};
static_assert(radial_functions.size() == std::size(radial_names));

// clang-format off
constexpr Option options[] = {
    {"AVERAGED SPLINE",            Setting::averaged,              Kind::word,    0, {0, 1},
     "YES or NO", no_yes},
    {"GLOBAL SMOOTHING LEVEL",     Setting::smoothing_level,       Kind::integer, 1, {1, 2},
     "1 or 2"},
    {"INTERPOLATION ONLY RBF",     Setting::interpolates,          Kind::word,    1, {0, 1},
     "YES or NO", no_yes},
    {"LOCAL METHOD",               Setting::local_method,          Kind::word,    0, {0, 2},
     "POLYNOMIAL, HYBRID or RBF", local_methods},
    {"MINIMUM SINGULAR VALUE LHA", Setting::hybrid_singular_value, Kind::real,    1, {0, huge},
     "a finite number, 0 or more"},
    {"MINIMUM SINGULAR VALUE LPA", Setting::least_singular_value,  Kind::real,    1, {0, huge},
     "a finite number, 0 or more"},
    {"POLYNOMIAL STARTING DEGREE", Setting::starting_degree,       Kind::integer, unset_degree,
     {0, 6}, "a whole number from 0 to 6"},
    {"RADIAL BASIS FUNCTION",      Setting::radial_function,       Kind::word,    0, {0, huge},
     "the name of a radial function, such as MQ", radial_names},
    {"SCALING COEFFICIENT RBF",    Setting::scaling,               Kind::real,    1, {tiny, huge},
     "a finite number above 0"},
    {"SEPARATION LRBFA",           Setting::separation,            Kind::real,    0, {tiny, huge},
     "a finite number above 0"},
    {"SUPERSMOOTH C2",             Setting::supersmooth,           Kind::word,    0, {0, 1},
     "YES or NO", no_yes},
};
// clang-format on

constexpr std::string_view initialise_keywords[] = {"INITIALIZE", "INITIALISE"};

// The place of a name is stored, so new ones go at the end.
constexpr std::string_view routine_names[] = {"E02JDF",
                                              "E02JDC",
                                              "E02JD",
                                              "NAGF_FIT_DIM2_SPLINE_TS_SCTR",
                                              "NAG_FIT_DIM2_SPLINE_TS_SCTR",
                                              "FIT_DIM2_SPLINE_TS_SCTR",
                                              "DIM2_SPLINE_TS_SCTR",
                                              "NAGF_FIT_2DSPLINE_TS_SCTR",
                                              "NAG_FIT_2DSPLINE_TS_SCTR",
                                              "FIT_2DSPLINE_TS_SCTR",
                                              "2DSPLINE_TS_SCTR",
                                              "NAG_2D_SPLINE_FIT_TS_SCAT"};

std::optional<double> place_in(Words words, std::string_view word) {
  const auto found = std::ranges::find(words, word);
  if (found == words.end()) return std::nullopt;
  return static_cast<double>(found - words.begin());
}

std::string_view word_at(Words words, Index place) {
  return words[std::clamp<Index>(place, 0, std::ssize(words) - 1)];
}

const Option* find_option(std::string_view keyword) {
  const Option* const found = std::ranges::find(options, keyword, &Option::keyword);
  return found != std::end(options) ? found : nullptr;
}

Fault unknown_keyword(std::string_view text) {
  return {Cause::unknown_option, "{} = '{}', but it must start with the keyword of an option.",
          option_string, trim(text)};
}

/// For a command with no `=`.
Fault explain_lone_words(std::string_view command, std::string_view words) {
  const auto begins = [&](std::string_view keyword) { return words.starts_with(keyword); };
  if (std::ranges::none_of(options, begins, &Option::keyword) &&
      std::ranges::none_of(initialise_keywords, begins)) {
    return unknown_keyword(command);
  }
  return {Cause::missing_equals, "{} = '{}', but it needs '=' between keyword and value.",
          option_string, command};
}

Status assign(const Option& option, std::string_view command, std::string_view text,
              OptionState& state) {
  const auto refuse = [&](Cause cause) {
    return Fault(cause, "{} = '{}', but the value must be {}.", option_string, command,
                 option.wanted);
  };
  constexpr std::array out_of_range = {Cause::integer_out_of_range, Cause::real_out_of_range,
                                       Cause::word_not_allowed};
  const Cause cause = out_of_range[static_cast<int>(option.kind)];

  std::optional<double> value = option.initial;
  if (text != "DEFAULT") {
    value = option.kind == Kind::word ? place_in(option.words, text) : read_number(text);
  }
  if (!value) return refuse(option.kind == Kind::word ? cause : Cause::not_a_number);
  if (option.kind == Kind::integer && std::trunc(*value) != *value) {
    return refuse(Cause::not_a_number);
  }
  if (text != "DEFAULT" && !option.allowed.contains(*value)) return refuse(cause);
  state.set(option.setting, *value);
  return success;
}

void reset(OptionState& state) {
  for (const Option& option : options) state.set(option.setting, option.initial);
}

Status initialise(std::string_view command, std::string_view routine, Integer* iopts,
                  double* opts) {
  const std::optional<double> name = place_in(routine_names, routine);
  if (!name) {
    return Fault(Cause::unknown_routine,
                 "{} = '{}', but the routine must be e02jdf or e02jdc, or a long name of one.",
                 option_string, command);
  }
  OptionState state;
  reset(state);
  state.set(Setting::routine_name, *name);
  std::fill_n(iopts, option_array_length, 0);
  std::fill_n(opts, option_array_length, 0.0);
  state.store(iopts, opts);
  return success;
}

}  // namespace

std::string_view radial_function_name(Index place) { return word_at(radial_names, place); }

std::optional<kernels::Radial> radial_function_at(Index place, LocalMethod method) {
  if (place < 0 || place >= std::ssize(radial_functions)) return std::nullopt;
  if (method != LocalMethod::hybrid && radial_functions[place] >= mq2) return std::nullopt;
  return radial_functions[place];
}

Status set_option(std::string_view command, Integer* iopts, Index liopts, double* opts,
                  Index lopts) {
  if (Status fault = check_at_least(Cause::iopts_length, {"liopts", liopts}, option_array_length)) {
    return fault;
  }
  if (Status fault = check_at_least(Cause::opts_length, {"lopts", lopts}, option_array_length)) {
    return fault;
  }
  command = trim(command);
  const std::size_t equals = command.find('=');
  const bool has_value = equals != std::string_view::npos;
  const std::string keyword = normalise(command.substr(0, equals));
  const std::string value = has_value ? normalise(command.substr(equals + 1)) : "";
  if (has_value && place_in(initialise_keywords, keyword)) {
    return initialise(command, value, iopts, opts);
  }
  const Option* const option = find_option(keyword);
  if (has_value && option == nullptr) return unknown_keyword(command);
  if (!has_value && keyword != "DEFAULTS") return explain_lone_words(command, keyword);

  OptionState state;
  if (Status fault = state.load(iopts, opts)) return fault;
  if (option == nullptr) {
    reset(state);
  } else if (Status fault = assign(*option, command, value, state)) {
    return fault;
  }
  state.store(iopts, opts);
  return success;
}

Status get_option(std::string_view keyword, const Integer* iopts, const double* opts,
                  OptionValue& value) {
  const std::string words = normalise(keyword);
  const Option* const option = find_option(words);
  if (option == nullptr && words != "IDENTIFY") return unknown_keyword(keyword);
  OptionState state;
  if (Status fault = state.load(iopts, opts)) return fault;

  if (option == nullptr) {
    value = word_at(routine_names, state.integer(Setting::routine_name));
  } else if (option->kind == Kind::word) {
    value = word_at(option->words, state.integer(option->setting));
  } else if (option->kind == Kind::integer) {
    value = static_cast<Integer>(state.integer(option->setting));
  } else {
    value = state.real(option->setting);
  }
  return success;
}

Status hand_over(const OptionValue& value, Integer* ivalue, double* rvalue,
                 std::span<char> cvalue) {
  if (const auto* integer = std::get_if<Integer>(&value)) *ivalue = *integer;
  if (const auto* real = std::get_if<double>(&value)) *rvalue = *real;
  const auto* const word = std::get_if<std::string_view>(&value);
  if (word == nullptr || word->copy(cvalue.data(), cvalue.size()) == word->size()) return success;
  return Fault(Cause::answer_truncated,
               "{} has room for {} characters, but '{}' has {}, and was cut.", Name{"cvalue"},
               std::ssize(cvalue), *word, std::ssize(*word));
}

}  // namespace knotwork::abi
