#include <gtest/gtest.h>

#include <array>
#include <cstdio>
#include <fstream>

#include "nag.h"
#include "support/calls.h"

namespace knotwork::test {
namespace {

using namespace fortran;

std::string printed(const Call& call) {
  done(call);
  std::string page;
  for (const std::string& line : take_printed_lines()) page += line + "\n";
  return page;
}

const Reals two_by_two = {11, 21, 12, 22};

TEST(Printing, ChoosesAFormatFromTheMagnitudes) {
  EXPECT_EQ(printed(x04caf(two_by_two, 2, "Title   ")),
            " Title\n"
            "             1          2\n"
            " 1     11.0000    12.0000\n"
            " 2     21.0000    22.0000\n");
  EXPECT_EQ(printed(x04caf({0, -0.5}, 1, " ")), "          1       2\n 1   0.0000 -0.5000\n");
  EXPECT_EQ(printed(x04caf({1e4}, 1, " ")), "               1\n 1    1.0000E+04\n");
  EXPECT_EQ(printed(x04caf({1}, 1, "Empty").with("n", 0.0)), " Empty\n");
}

TEST(Printing, ShowsTrianglesWithoutReadingTheRest) {
  const Call call =
      x04cbf({not_a_number, 21, not_a_number, not_a_number}, 2, "F5.1").with("matrix", "l");
  EXPECT_EQ(printed(call.with("diag", "Unit")), " A\n       1    2\n 1   1.0\n 2  21.0  1.0\n");
  EXPECT_EQ(printed(call.with("diag", "B")), " A\n       1    2\n 1\n 2  21.0\n");
}

TEST(Printing, WrapsIntoBlocksWithLabelsAndIndent) {
  const Call call = x04cbf(two_by_two, 2, "(F8.3)")
                        .with("labrow", "C")
                        .with("rlabs", "one  2  ")
                        .with("labcol", "C")
                        .with("clabs", "x   y   ")
                        .with("ncols", 20)
                        .with("indent", 2);
  EXPECT_EQ(printed(call),
            "   A\n"
            "              x\n"
            "   one   11.000\n"
            "     2   21.000\n"
            " \n"
            "              y\n"
            "   one   12.000\n"
            "     2   22.000\n");
}

TEST(Printing, KnowsMatlabAndFullPrecision) {
  EXPECT_EQ(printed(x04cbf(two_by_two, 2, "MATLABF5.1").with("matrix", "U").with("diag", "N")),
            " A = [\n   11.0 12.0;\n    0.0 22.0;\n     ];\n");
  const double third = 1.0 / 3;
  EXPECT_EQ(
      std::stod(printed(x04cbf({third}, 1, "*").with("labrow", "N").with("labcol", "N")).substr(3)),
      third);
}

TEST(Printing, RefusesBadArguments) {
  const Call simple = x04caf(two_by_two, 2, "T");
  expect_refusal(simple.with("matrix", "X"), 1, "MATRIX = 'X'");
  expect_refusal(simple.with("matrix", "U"), 2, "DIAG = ' '");
  expect_refusal(simple.with("lda", 1), 3, "LDA = 1");
  const Call call = x04cbf(two_by_two, 2, "F8.3");
  expect_refusal(call.with("form", std::string(81, '1')), 4, "");
  for (const char* form : {"I5", "A8", "F8.3.2(", "'text'", "F999.2"})
    expect_refusal(call.with("form", form), 5, "");
  expect_refusal(call.with("labcol", "?"), 6, "");
  expect_refusal(call.with("ncols", 10), 7, "");
  EXPECT_TRUE(take_printed_lines().empty());

  const Call twin = in_c(call);
  for (const char* form : {"%s", "%n", "%f%f", "%*f", "F8.3", "%99999f"}) {
    expect_refusal(twin.with("form", std::string(form) + '\0'), NE_INVALID_FORMAT, form);
  }
  expect_refusal(twin.with("order", 103), NE_BAD_PARAM, "order = 103");
  expect_refusal(twin.with("lda", 1), NE_INT_2, "pda = 1");
  expect_refusal(twin.with("ncols", 10), NE_COL_WIDTH, "ncols = 10");
  expect_refusal(twin.with("outfile", std::string("/") + '\0'), NE_NOT_WRITE_FILE, "outfile");
}

TEST(Printing, TheCFunctionsTakeEitherOrderAndAppendToAFile) {
  const Reals by_rows = {11, 12, -1, 21, 22};
  testing::internal::CaptureStdout();
  x04cac(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, 2, 2, by_rows.data(), 3, "T", nullptr,
         NAGERR_DEFAULT);
  EXPECT_EQ(testing::internal::GetCapturedStdout(), printed(x04caf(two_by_two, 2, "T")));

  const std::string path = testing::TempDir() + "knotwork_matrix_" + std::to_string(getpid());
  std::array<const char*, 2> labels = {"a", "bc"};
  for (int copy = 0; copy < 2; ++copy) {
    x04cbc(Nag_ColMajor, Nag_UpperMatrix, Nag_NonUnitDiag, 2, 2, two_by_two.data(), 2, "%5.1f",
           nullptr, Nag_CharacterLabels, labels.data(), Nag_NoLabels, nullptr, 0, 0, path.c_str(),
           NAGERR_DEFAULT);
  }
  std::string text;
  std::getline(std::ifstream(path), text, '\0');
  std::remove(path.c_str());
  EXPECT_EQ(text, "  a  11.0 12.0\n bc       22.0\n  a  11.0 12.0\n bc       22.0\n");
}

}  // namespace
}  // namespace knotwork::test
