#include "abi/c/curve_struct.h"
#include "abi/c/warm_start.h"
#include "abi/routines/curve/smoothing.h"
#include "nag_macros.h"

using namespace knotwork;
using namespace knotwork::abi;

namespace {

/// A cold start leaves the size of its blocks in init1.
Index marked_size(const Nag_Spline& spline) {
  return IDUMMY - std::clamp<Index>(spline.init1, -longest_array, longest_array);
}

bool has_warm_start(const Nag_Spline& spline, const Nag_Comm& state) {
  return spline.init2 == INIT2DUMMY && !c::check_struct(&spline) &&
         spline.n <= marked_size(spline) && c::holds_state(state);
}

}  // namespace

void e02bec(Nag_Start start, Integer m, const double* x, const double* y, const double* weights,
            double s, Integer nest, double* fp, Nag_Comm* warmstartinf, Nag_Spline* spline,
            NagError* fail) {
  FitWatch fit({{"m", &m}, {"s", &s}, {"nest", &nest}},
               {{"n", c::member_of(spline, &Nag_Spline::n)}, {"fp", fp}});
  c::run(codes::e02bec, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x},
                                          {"y", y},
                                          {"weights", weights},
                                          {"fp", fp},
                                          {"warmstartinf", warmstartinf},
                                          {"spline", spline}}))
      return fault;
    if (Status fault = c::check_start(start)) return fault;
    CurveSmoothingCall call = {.warm = start == Nag_Warm,
                               .points = {m, x, y, weights, "weights"},
                               .s = s,
                               .nest = nest,
                               .rule = BatchRule::dierckx,
                               .fp = fp};
    if (call.warm && !has_warm_start(*spline, *warmstartinf)) return c::no_earlier_call();
    if (Status fault = call.check_scalars()) return fault;

    // Programs read back `nest` knots and `m` coefficients, whatever the number that they get.
    const Index size = std::max<Index>(nest, m);
    c::Block<double> knots;
    c::Block<double> coefficients;
    if (!call.warm || size > marked_size(*spline)) {
      knots = c::allocate<double>(size);
      coefficients = c::allocate<double>(size);
      if (call.warm) std::copy_n(spline->lamda, spline->n, knots.get());
    }
    c::WarmStartBlocks state(call.warm, CurveSmoothingCall::state_reals,
                             CurveSmoothingCall::state_integers, *warmstartinf);
    call.n = &spline->n;
    call.lamda = knots ? knots.get() : spline->lamda;
    call.c = knots ? coefficients.get() : spline->c;
    call.reals = state.reals();
    call.integers = state.integers();

    Status status = call.run(fit.policy());
    if (status && !status->has_result) return status;
    state.hand_over();
    if (!knots) return status;
    if (call.warm) {
      for (double* const outgrown : {spline->lamda, spline->c}) c::Free()(outgrown);
    }
    *spline = {spline->n, knots.release(), coefficients.release(),
               static_cast<Integer>(IDUMMY - size), INIT2DUMMY};
    return status;
  });
}
