#include "abi/fortran/ifail.h"
#include "abi/fortran/runtime.h"
#include "abi/routines/two_stage/options.h"

using namespace knotwork;
using namespace knotwork::abi;

void e02zlf_(const char* optstr, Integer* ivalue, double* rvalue, char* cvalue, Integer* optype,
             const Integer* iopts, const double* opts, Integer* ifail, Charlen length_optstr,
             Charlen length_cvalue) {
  fortran::run(codes::e02zlf, ifail, [&]() -> Status {
    OptionValue value;
    if (Status fault = get_option(fortran::trimmed(optstr, length_optstr), iopts, opts, value)) {
      return fault;
    }
    *optype = static_cast<Integer>(value.index()) + 1;
    const std::span<char> room(cvalue, fortran::string_length(length_cvalue));
    if (std::holds_alternative<std::string_view>(value)) std::ranges::fill(room, ' ');
    return hand_over(value, ivalue, rvalue, room);
  });
}
