#include "abi/fortran/unit_setting.h"

void x04aaf_(const Integer* iflag, Integer* nerr) {
  static constinit knotwork::abi::fortran::UnitSetting setting;
  setting.access(*iflag, nerr);
}
