#include "companions/abi/c_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

double s17adc(double x, NagError* fail) { return special_value(codes::s17adc, bessel_y1, x, fail); }
