#include "support/c_calls.h"

#include <algorithm>
#include <sstream>

#include "nag.h"

namespace knotwork::test {
namespace {

/// Makes a call with the NagError that it is given.
using Invoker = std::function<void(const Frame&, NagError*)>;

Nag_2dSpline filled_by_hand(const Frame& frame) {
  return {*frame.at<Integer>("px"),
          frame.at<double>("lamda"),
          *frame.at<Integer>("py"),
          frame.at<double>("mu"),
          frame.at<double>("c"),
          0x5a5a,
          0x5a5a};
}

template <class Function>
Invoker plain(Function function) {
  return [=](const Frame& frame, NagError* fail) { frame.invoke(function, fail); };
}

template <class Function>
Invoker on_spline(Function function) {
  return [=](const Frame& frame, NagError* fail) {
    Nag_2dSpline spline = filled_by_hand(frame);
    frame.invoke(function, &spline, fail);
  };
}

template <class T>
void collect(const Frame& frame, const char* name, T*& block) {
  if (block == nullptr) return;
  std::copy_n(block, frame.length(name) / sizeof(T), frame.at<T>(name));
  NAG_FREE(block);
}

/// Copies out whatever a fit allocated, at the full size of the Fortran arrays, and frees it.
void collect(const Frame& frame, Nag_2dSpline& spline, const char* nx, const char* ny) {
  if (spline.nx != 0) *frame.at<Integer>(nx) = spline.nx;
  if (spline.ny != 0) *frame.at<Integer>(ny) = spline.ny;
  collect(frame, "lamda", spline.lamda);
  collect(frame, "mu", spline.mu);
  collect(frame, "c", spline.c);
}

void invoke_e01dac(const Frame& frame, NagError* fail) {
  Nag_2dSpline spline = {};
  frame.invoke(e01dac, &spline, fail);
  collect(frame, spline, "px", "py");
}

void invoke_e02dcc(const Frame& frame, NagError* fail) {
  Nag_2dSpline spline = {};
  Nag_Comm state = {};
  frame.invoke(e02dcc, &state, &spline, fail);
  collect(frame, spline, "nx", "ny");
  collect(frame, "wrk", state.nag_w);
  collect(frame, "iwrk", state.nag_iw);
}

void invoke_e02ddc(const Frame& frame, NagError* fail) {
  Nag_2dSpline spline = {};
  frame.invoke(e02ddc, &spline, fail);
  collect(frame, spline, "nx", "ny");
}

struct Twin {
  const char* routine;
  const char* arguments;
  Invoker invoke;
  std::set<int> refusals;
  std::set<int> warnings = {};
};

const std::vector<Twin>& twins() {
  static const std::vector<Twin> table = {
      {"e01daf",
       "mx my x y f px py lamda mu c",
       invoke_e01dac,
       {NE_INT_ARG_LT, NE_NOT_STRICTLY_INCREASING, NE_DATA_ILL_CONDITIONED}},
      {"e02zaf", "px py lamda mu m x y point", plain(e02zac), {NE_INT, NE_NOT_NON_DECREASING}},
      {"e02daf",
       "m x y f w point dl eps sigma rank px py lamda mu c",
       on_spline(e02dac),
       {NE_INT, NE_CONSTRAINT, NE_KNOTS_CONS, NE_KNOTS_COINCIDE, NE_PANEL_ORDER, NE_WEIGHT_ZERO}},
      {"e02def",
       "m x y ff px py lamda mu c",
       on_spline(e02dec),
       {NE_INT_ARG_LT, NE_NOT_INCREASING, NE_END_KNOTS_CONS, NE_POINT_OUTSIDE_RECT}},
      {"e02dff",
       "mx my x y ff px py lamda mu c",
       on_spline(e02dfc),
       {NE_INT_ARG_LT, NE_NOT_INCREASING, NE_END_KNOTS_CONS, NE_NOT_STRICTLY_INCREASING,
        NE_KNOTS_COORD_CONS}},
      {"e02dhf",
       "mx my x y nux nuy z px py lamda mu c",
       on_spline(e02dhc),
       {NE_INT, NE_NOT_INCREASING, NE_END_KNOTS_CONS, NE_NOT_STRICTLY_INCREASING}},
      {"e02dcf",
       "start mx x my y f s nxest nyest fp nx ny lamda mu c wrk iwrk",
       invoke_e02dcc,
       {NE_INT_ARG_LT, NE_REAL_ARG_LT, NE_SF_D_K_CONS, NE_NOT_STRICTLY_INCREASING,
        NE_ENUMTYPE_WARM},
       {NE_NUM_KNOTS_2D_GT_RECT, NE_SPLINE_COEFF_CONV}},
      {"e02ddf",
       "start m x y f w s nxest nyest fp rank wrk nx ny lamda mu c",
       invoke_e02ddc,
       {NE_INT_ARG_LT, NE_REAL_ARG_LE, NE_NON_ZERO_WEIGHTS, NE_ALL_ELEMENTS_EQUAL,
        NE_ENUMTYPE_WARM},
       {NE_NUM_KNOTS_2D_GT_SCAT, NE_NUM_COEFF_GT, NE_NO_ADDITIONAL_KNOTS, NE_SPLINE_COEFF_CONV}},
      {"e02jdf",
       "n x y f lsminp lsmaxp nxcels nycels lcoefs coefs iopts opts",
       plain(e02jdc),
       {NE_INT, NE_INT_2, NE_INITIALIZATION, NE_ALL_ELEMENTS_EQUAL, NE_INVALID_VALUE}},
      {"e02jef",
       "nevalv xevalv yevalv coefs fevalv iopts opts",
       plain(e02jec),
       {NE_INT, NE_INITIALIZATION, NE_INVALID_SPLINE, NE_POINT_OUTSIDE_RECT}},
      {"e02jff",
       "nxeval nyeval xevalm yevalm coefs fevalm iopts opts",
       plain(e02jfc),
       {NE_INT, NE_INITIALIZATION, NE_INVALID_SPLINE, NE_POINT_OUTSIDE_RECT}},
      {"e02zkf",
       "optstr iopts liopts opts lopts",
       plain(e02zkc),
       {NE_INT, NE_INVALID_OPTION, NE_INVALID_FORMAT, NE_INVALID_VALUE, NE_NOT_FUN_NAME}},
      {"e02zlf",
       "optstr ivalue rvalue cvalue lcvalue optype iopts opts",
       plain(e02zlc),
       {NE_INT, NE_INVALID_OPTION},
       {NW_TRUNCATED}},
      {"x04caf", "order matrix diag m n a lda title outfile", plain(x04cac), {NE_INT_2}},
      {"x04cbf",
       "order matrix diag m n a lda form title labrow rlabs labcol clabs ncols indent outfile",
       plain(x04cbc),
       {NE_INT_2, NE_INVALID_FORMAT, NE_COL_WIDTH}},
  };
  return table;
}

Argument translated(const std::string& name, const Call& call) {
  const char* const key = name.c_str();
  if (name == "start") return in<int>(key, int{Nag_Cold});
  if (name == "order") return in<int>(key, int{Nag_ColMajor});
  if (name == "matrix") return in<int>(key, int{Nag_GeneralMatrix});
  if (name == "diag") return in<int>(key, int{Nag_NonUnitDiag});
  if (name == "labrow" || name == "labcol") return in<int>(key, int{Nag_IntegerLabels});
  if (name == "optype") return out<int>(key);
  if (name == "lcvalue") return in<Integer>(key, call.argument("cvalue").size());
  if (name == "outfile") return text(key, std::string("/dev/null") + '\0');
  if (name == "form") return text(key, std::string("%8.3f") + '\0');
  const Argument& argument = call.argument(name);
  if (argument.type() != Type::text || argument.intent() != Intent::in) return argument;
  return text(key, argument.text() + '\0');
}

}  // namespace

Call in_c(const Call& fortran_call) {
  const Twin& twin = *std::ranges::find(twins(), fortran_call.routine(), &Twin::routine);
  std::vector<Argument> arguments;
  std::istringstream names(twin.arguments);
  for (std::string name; names >> name;) arguments.push_back(translated(name, fortran_call));
  Codes codes = {twin.refusals, twin.warnings, NE_ALLOC_FAIL};
  codes.refusals.insert(NE_BAD_PARAM);

  const Call::Body body = [&twin](Frame& frame) {
    NagError fail;
    INIT_FAIL(fail);
    fail.code = NE_CODE_NOT_SET;
    twin.invoke(frame, &fail);
    frame.message = fail.message;
    for (std::size_t at = 0; (at = frame.message.find("\n ")) != std::string::npos;) {
      frame.message.erase(at, 2);
    }
    return fail.code;
  };
  return {fortran_call.routine().substr(0, 5) + 'c', codes, arguments, body};
}

}  // namespace knotwork::test
