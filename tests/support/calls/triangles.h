#pragma once

#include "support/data.h"

namespace knotwork::test::fortran {

Call e01eaf(const Scattered& data);
Call e01ebf(const Scattered& data, const Reals& triang, const Reals& px, const Reals& py);
Call e01saf(const Scattered& data);
Call e01sbf(const Call& fit, double px, double py);

}  // namespace knotwork::test::fortran
