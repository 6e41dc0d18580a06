// Compiled programs depend on these offsets, for 32-bit and for 64-bit Integer.
#include <type_traits>

#include "abi/c/prototypes.h"

namespace {

constexpr std::size_t by_width(std::size_t narrow, std::size_t wide) {
  return sizeof(Integer) == 4 ? narrow : wide;
}

static_assert(8 * sizeof(Integer) == KNOTWORK_INTEGER_BITS,
              "the library's name promises this width");
static_assert(sizeof(void*) == 8, "Knotwork is for 64-bit machines");
static_assert(sizeof(Nag_Boolean) == 4 && sizeof(Nag_Start) == 4 && sizeof(Nag_VariableType) == 4);

static_assert(std::is_trivial_v<NagError> && std::is_aggregate_v<NagError>);
static_assert(offsetof(NagError, code) == 0);
static_assert(offsetof(NagError, print) == 4);
static_assert(offsetof(NagError, message) == 8);
static_assert(offsetof(NagError, handler) == 520);
static_assert(offsetof(NagError, errnum) == 528);
static_assert(offsetof(NagError, iflag) == by_width(532, 536));
static_assert(offsetof(NagError, ival) == by_width(536, 544));
static_assert(sizeof(NagError) == by_width(544, 552));

static_assert(offsetof(Nag_2dSpline, nx) == 0);
static_assert(offsetof(Nag_2dSpline, lamda) == 8);
static_assert(offsetof(Nag_2dSpline, ny) == 16);
static_assert(offsetof(Nag_2dSpline, mu) == 24);
static_assert(offsetof(Nag_2dSpline, c) == 32);
static_assert(offsetof(Nag_2dSpline, init1) == 40);
static_assert(offsetof(Nag_2dSpline, init2) == by_width(44, 48));
static_assert(sizeof(Nag_2dSpline) == by_width(48, 56));

static_assert(offsetof(Nag_Spline, lamda) == 8 && offsetof(Nag_Spline, c) == 16);
static_assert(sizeof(Nag_Spline) == by_width(32, 40));

static_assert(offsetof(Nag_Comm, nag_w) == by_width(80, 96));
static_assert(offsetof(Nag_Comm, nag_iw) == by_width(88, 104));
static_assert(sizeof(Nag_Comm) == by_width(128, 144));

}  // namespace
