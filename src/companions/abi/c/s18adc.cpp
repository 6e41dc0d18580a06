#include "companions/abi/c_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

double s18adc(double x, NagError* fail) { return special_value(codes::s18adc, bessel_k1, x, fail); }
