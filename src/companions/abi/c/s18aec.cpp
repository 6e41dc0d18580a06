#include "companions/abi/c_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

double s18aec(double x, NagError* fail) { return special_value(codes::s18aec, bessel_i0, x, fail); }
