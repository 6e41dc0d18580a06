#include "companions/abi/c_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

double s18afc(double x, NagError* fail) { return special_value(codes::s18afc, bessel_i1, x, fail); }
