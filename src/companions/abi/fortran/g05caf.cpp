#include "companions/abi/fortran_entry.h"
#include "companions/abi/random.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

CallerReal g05caf_(const CallerReal* /*x*/) { return shared_fraction(); }
