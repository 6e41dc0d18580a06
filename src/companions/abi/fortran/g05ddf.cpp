#include "companions/abi/fortran_entry.h"
#include "companions/abi/random.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

CallerReal g05ddf_(const CallerReal* a, const CallerReal* b) { return shared_normal(a, b); }
