#include "abi/c/fail.h"
#include "abi/routines/two_stage/options.h"

using namespace knotwork::abi;

void e02zlc(const char* optstr, Integer* ivalue, double* rvalue, char* cvalue, Integer lcvalue,
            Nag_VariableType* optype, const Integer* iopts, const double* opts, NagError* fail) {
  c::run(codes::e02zlc, fail, [&]() -> Status {
    if (Status fault = check_at_least(Cause::array_length, {"lcvalue", lcvalue}, 2)) return fault;
    if (Status fault = c::check_not_null({{"optstr", optstr},
                                          {"ivalue", ivalue},
                                          {"rvalue", rvalue},
                                          {"cvalue", cvalue},
                                          {"optype", optype},
                                          {"iopts", iopts},
                                          {"opts", opts}})) {
      return fault;
    }
    OptionValue value;
    if (Status fault = get_option(optstr, iopts, opts, value)) return fault;
    constexpr std::array types = {Nag_Integer, Nag_Real, Nag_Character};
    *optype = types[value.index()];
    const std::span<char> room(cvalue, lcvalue - 1);
    if (const auto* word = std::get_if<std::string_view>(&value)) {
      cvalue[std::min(word->size(), room.size())] = '\0';
    }
    return hand_over(value, ivalue, rvalue, room);
  });
}
