#include "support/calls/faces.h"

namespace knotwork::test {
namespace {

using namespace fortran;

std::vector<Argument> matrix_arguments(const Reals& matrix, Index rows) {
  return {text("matrix", "General"), text("diag", " "),
          integer("m", rows),        integer("n", std::ssize(matrix) / rows),
          in("a", matrix),           integer("lda", rows)};
}

std::vector<Argument> printer_arguments(const Call& /*call*/) {
  return {in<int>("order", int{Nag_ColMajor}),
          in<int>("matrix", int{Nag_GeneralMatrix}),
          in<int>("diag", int{Nag_NonUnitDiag}),
          in<int>("labrow", int{Nag_IntegerLabels}),
          in<int>("labcol", int{Nag_IntegerLabels}),
          text("outfile", "/dev/null"),
          text("form", "%8.3f")};
}

/// A function of no arguments, or of one that it must not read.
template <class Result, class... Dummy>
Call constant(const char* name, Result (*function)(Dummy...)) {
  return {name, {out("value")}, [=](Frame& frame) {
            *frame.at<double>("value") = static_cast<double>(function(Dummy()...));
            return 0;
          }};
}

std::vector<Call> small_support_calls() {
  const Reals matrix = Random(1).uniforms(99);
  return {x04caf(matrix, 11, "Title"),
          x04cbf(matrix, 11, "F8.3"),
          constant("x02ajf", x02ajf_),
          constant("x02ajc", x02ajc),
          {"x04aaf", {integer("iflag", 0), inout<Integer>("nerr", {0})}, unfailing(x04aaf_)},
          {"x04abf", {integer("iflag", 0), inout<Integer>("nadv", {0})}, unfailing(x04abf_)}};
}

std::vector<Call> large_support_calls() { return {}; }

}  // namespace

Family support_family() {
  return {
      {{"x04caf", "order matrix diag m n a lda title outfile", plain(x04cac), printer_arguments},
       {"x04cbf",
        "order matrix diag m n a lda form title labrow rlabs labcol clabs ncols indent outfile",
        plain(x04cbc), printer_arguments}},
      small_support_calls,
      large_support_calls};
}

namespace fortran {

Call x04caf(const Reals& matrix, Index rows, const std::string& title) {
  std::vector<Argument> arguments = matrix_arguments(matrix, rows);
  arguments.push_back(text("title", title));
  return {"x04caf", arguments, soft(x04caf_, "matrix", "diag", "title")};
}

Call x04cbf(const Reals& matrix, Index rows, const std::string& form) {
  std::vector<Argument> arguments = matrix_arguments(matrix, rows);
  arguments.insert(
      arguments.end(),
      {text("form", form), text("title", "A"), text("labrow", "I"), text("rlabs", "    "),
       text("labcol", "I"), text("clabs", "    "), integer("ncols", 80), integer("indent", 0)});
  const Call::Body body = [](Frame& frame) {
    Integer ifail = 1;
    take_printed_lines();
    constexpr Charlen label_length = 4;
    frame.invoke(x04cbf_, &ifail, frame.length("matrix"), frame.length("diag"),
                 frame.length("form"), frame.length("title"), Charlen{1}, label_length, Charlen{1},
                 label_length);
    return static_cast<int>(ifail);
  };
  return {"x04cbf", arguments, body};
}

}  // namespace fortran
}  // namespace knotwork::test
