#include "abi/c/choices.h"
#include "abi/c/fail.h"
#include "abi/routines/polynomial/conditions.h"

using namespace knotwork::abi;
using knotwork::Index;

void e02agc(Nag_OrderType order, Integer m, Integer k, double xmin, double xmax, const double x[],
            const double y[], const double w[], Integer mf, const double xf[], const double yf[],
            const Integer p[], double a[], double s[], Integer* n, double resid[], NagError* fail) {
  FitWatch fit({{"m", &m}, {"k", &k}, {"mf", &mf}}, {{"n", n}});
  c::run(codes::e02agc, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x},
                                          {"y", y},
                                          {"w", w},
                                          {"xf", xf},
                                          {"yf", yf},
                                          {"p", p},
                                          {"a", a},
                                          {"s", s},
                                          {"n", n},
                                          {"resid", resid}})) {
      return fault;
    }
    bool by_columns = false;
    if (Status fault = c::read_order(order, by_columns)) return fault;
    const ConditionArguments fixed = {{"mf", mf}, "xf", xf, "p", p, "yf", yf, {xmin, xmax}};
    const Count leading = {"k+1", (Length(std::max<Index>(k, 0)) + 1).value()};
    const ConstrainedFitCall call = {
        m, {"k", k}, 0, x, y, w, fixed, leading, by_columns ? Layout::by_columns : Layout::by_rows};
    Index total = 0;
    Index highest = 0;
    if (Status fault = call.check_sizes(total, highest)) return fault;
    if (Status fault = call.run(a, s, resid)) return fault;
    *n = static_cast<Integer>(total);
    return success;
  });
}
