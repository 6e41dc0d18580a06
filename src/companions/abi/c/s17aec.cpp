#include "companions/abi/c_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

double s17aec(double x, NagError* fail) { return special_value(codes::s17aec, bessel_j0, x, fail); }
