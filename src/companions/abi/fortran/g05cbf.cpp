#include "companions/abi/fortran_entry.h"
#include "companions/abi/random.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void g05cbf_(const Integer* i) { seed_shared_stream(*i); }
