#include "abi/fortran/unit_setting.h"

void x04abf_(const Integer* iflag, Integer* nadv) {
  static constinit knotwork::abi::fortran::UnitSetting setting;
  setting.access(*iflag, nadv);
}
