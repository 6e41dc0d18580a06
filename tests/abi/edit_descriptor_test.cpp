// The editing of numbers for builds with no Fortran compiler, against this build's Fortran runtime.
#include "abi/streams/edit_descriptor.h"

#include <gtest/gtest.h>

#include "abi/fortran/runtime.h"
#include "support/data.h"

namespace knotwork::test {
namespace {

TEST(EditDescriptor, AgreesWithGfortran) {
  if (knotwork_unit_keeper() != UnitKeeper::gfortran)
    GTEST_SKIP() << "It needs gfortran's runtime.";
  Random random(1);
  Reals numbers = {0,       -0.0,    0.5,   -0.5,    0.1,    0.099999,
                   9.99996, 99999.6, 1e100, -1e-100, 5e-324, not_a_number};
  for (int i = 0; i < 300; ++i)
    numbers.push_back(random.normal(1) * std::pow(10, random.integer(-6, 8)));
  for (const std::string format :
       {"(F8.4)", "(F11.4)", "(f5.4)", "(F6.0)", "(1PE13.4)", "(1PE25.16E3)", "(E9.3)",
        "(1P,D12.4)", "(ES12.3E1)", "(G12.4)", "(1PG14.5E3)", "(G8.3)"}) {
    for (const double number : numbers) {
      std::string field(40, '?');
      ASSERT_EQ(knotwork_format_real(format.data(), static_cast<int>(format.size()), number,
                                     field.data(), 40),
                0);
      std::string ours = abi::edit_real(format, number).value();
      ours.resize(40, ' ');
      ASSERT_EQ(ours, field) << format << " " << number;
    }
  }
  for (const char* format : {"", "()", "(I5)", "(F8)", "(F999.1)", "(2PE9.3)", "(F8.4,F8.4)"})
    EXPECT_FALSE(abi::edit_real(format, 1)) << format;
}

}  // namespace
}  // namespace knotwork::test
