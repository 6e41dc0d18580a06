#include "base/system/system.h"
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
          text("outfile", system::is_windows ? "NUL" : "/dev/null"),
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

std::vector<Argument> sort_arguments(const Call& call) {
  const char order = call.argument("order").text()[0];
  return {in<std::int64_t>("n", call.count("m2")),
          in<int>("order",
                  order == 'A' ? int{Nag_Ascending} : (order == 'D' ? int{Nag_Descending} : 0))};
}

std::vector<Call> small_support_calls() {
  const Reals matrix = Random(1).uniforms(99);
  const Reals ranks = done(m01daf(matrix, "A"))["irank"];
  std::vector<Call> calls = constant_calls();
  calls.insert(
      calls.end(),
      {x04caf(matrix, 11, "Title"),
       x04cbf(matrix, 11, "F8.3"),
       m01anf(matrix),
       m01caf(matrix, "D"),
       m01daf(matrix, "A"),
       m01eaf(matrix, ranks),
       m01zaf(ranks),
       {"x04aaf", {integer("iflag", 0), inout<Integer>("nerr", {0})}, unfailing(x04aaf_)},
       {"x04abf", {integer("iflag", 0), inout<Integer>("nadv", {0})}, unfailing(x04abf_)}});
  return calls;
}

std::vector<Call> large_support_calls() { return {}; }

}  // namespace

std::vector<Call> constant_calls() {
  return {constant("x01aaf", x01aaf_), constant("x01abf", x01abf_), constant("x02aaf", x02aaf_),
          constant("x02abf", x02abf_), constant("x02acf", x02acf_), constant("x02ahf", x02ahf_),
          constant("x02ajf", x02ajf_), constant("x02akf", x02akf_), constant("x02alf", x02alf_),
          constant("x02amf", x02amf_), constant("x02anf", x02anf_), constant("x02bbf", x02bbf_),
          constant("x02bef", x02bef_), constant("x02bhf", x02bhf_), constant("x02bjf", x02bjf_),
          constant("x02bkf", x02bkf_), constant("x02blf", x02blf_), constant("x02ajc", x02ajc)};
}

Family support_family() {
  return {
      {{"m01caf", "rv n order", plain(m01cac), sort_arguments},
       {"x04caf", "order matrix diag m n a lda title outfile", plain(x04cac), printer_arguments},
       {"x04cbf",
        "order matrix diag m n a lda form title labrow rlabs labcol clabs ncols indent outfile",
        plain(x04cbc), printer_arguments}},
      small_support_calls,
      large_support_calls};
}

namespace fortran {

Call m01anf(const Reals& a) {
  return {"m01anf", {inout("a", a), integer("i", 1), integer("j", a.size())}, soft(m01anf_)};
}

Call m01caf(const Reals& rv, const std::string& order) {
  return {"m01caf",
          {inout("rv", rv), integer("m1", 1), integer("m2", rv.size()), text("order", order)},
          soft(m01caf_, "order")};
}

Call m01daf(const Reals& rv, const std::string& order) {
  return {"m01daf",
          {in("rv", rv), integer("m1", 1), integer("m2", rv.size()), text("order", order),
           out<Integer>("irank", std::ssize(rv))},
          soft(m01daf_, "order")};
}

Call m01eaf(const Reals& rv, const Reals& irank) {
  return {
      "m01eaf",
      {inout("rv", rv), integer("m1", 1), integer("m2", rv.size()), in<Integer>("irank", irank)},
      soft(m01eaf_)};
}

Call m01zaf(const Reals& iperm) {
  return {"m01zaf",
          {inout<Integer>("iperm", iperm), integer("m1", 1), integer("m2", iperm.size())},
          soft(m01zaf_)};
}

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
