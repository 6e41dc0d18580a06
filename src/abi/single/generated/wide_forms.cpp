// Written by scripts/generate from routines.toml.
// clang-format off
// The Fortran entry points for 8-byte reals, under private names. They hand their faults
// back to the conversion, which reports them.
#define report hand_back
#define e01aaf_ knotwork_wide_e01aaf_
#define e01abf_ knotwork_wide_e01abf_
#define e01aef_ knotwork_wide_e01aef_
#define e01baf_ knotwork_wide_e01baf_
#define e01raf_ knotwork_wide_e01raf_
#define e01rbf_ knotwork_wide_e01rbf_
#define e01saf_ knotwork_wide_e01saf_
#define e01sbf_ knotwork_wide_e01sbf_
#define e01sgf_ knotwork_wide_e01sgf_
#define e01shf_ knotwork_wide_e01shf_
#define e01tgf_ knotwork_wide_e01tgf_
#define e01thf_ knotwork_wide_e01thf_
#define e01sef_ knotwork_wide_e01sef_
#define e01sff_ knotwork_wide_e01sff_
#define e02acf_ knotwork_wide_e02acf_
#define e02adf_ knotwork_wide_e02adf_
#define e02aef_ knotwork_wide_e02aef_
#define e02aff_ knotwork_wide_e02aff_
#define e02agf_ knotwork_wide_e02agf_
#define e02ahf_ knotwork_wide_e02ahf_
#define e02ajf_ knotwork_wide_e02ajf_
#define e02akf_ knotwork_wide_e02akf_
#define e02baf_ knotwork_wide_e02baf_
#define e02bef_ knotwork_wide_e02bef_
#define e02bbf_ knotwork_wide_e02bbf_
#define e02bcf_ knotwork_wide_e02bcf_
#define e02bdf_ knotwork_wide_e02bdf_
#define e01bef_ knotwork_wide_e01bef_
#define e01bff_ knotwork_wide_e01bff_
#define e01bgf_ knotwork_wide_e01bgf_
#define e01bhf_ knotwork_wide_e01bhf_
#define e01daf_ knotwork_wide_e01daf_
#define e02caf_ knotwork_wide_e02caf_
#define e02cbf_ knotwork_wide_e02cbf_
#define e02gaf_ knotwork_wide_e02gaf_
#define e02gcf_ knotwork_wide_e02gcf_
#define e02raf_ knotwork_wide_e02raf_
#define e02rbf_ knotwork_wide_e02rbf_
#define e02zaf_ knotwork_wide_e02zaf_
#define e02daf_ knotwork_wide_e02daf_
#define e02dcf_ knotwork_wide_e02dcf_
#define e02ddf_ knotwork_wide_e02ddf_
#define e02def_ knotwork_wide_e02def_
#define e02dbf_ knotwork_wide_e02dbf_
#define e02dff_ knotwork_wide_e02dff_
#define m01anf_ knotwork_wide_m01anf_
#define m01caf_ knotwork_wide_m01caf_
#define m01daf_ knotwork_wide_m01daf_
#define m01eaf_ knotwork_wide_m01eaf_
#define x04caf_ knotwork_wide_x04caf_
#define x04cbf_ knotwork_wide_x04cbf_

// NOLINTBEGIN(bugprone-suspicious-include)
#include "abi/fortran/e01aaf.cpp"
#include "abi/fortran/e01abf.cpp"
#include "abi/fortran/e01aef.cpp"
#include "abi/fortran/e01baf.cpp"
#include "abi/fortran/e01raf.cpp"
#include "abi/fortran/e01rbf.cpp"
#include "abi/fortran/e01saf.cpp"
#include "abi/fortran/e01sbf.cpp"
#include "abi/fortran/e01sgf.cpp"
#include "abi/fortran/e01shf.cpp"
#include "abi/fortran/e01tgf.cpp"
#include "abi/fortran/e01thf.cpp"
#include "abi/fortran/e01sef.cpp"
#include "abi/fortran/e01sff.cpp"
#include "abi/fortran/e02acf.cpp"
#include "abi/fortran/e02adf.cpp"
#include "abi/fortran/e02aef.cpp"
#include "abi/fortran/e02aff.cpp"
#include "abi/fortran/e02agf.cpp"
#include "abi/fortran/e02ahf.cpp"
#include "abi/fortran/e02ajf.cpp"
#include "abi/fortran/e02akf.cpp"
#include "abi/fortran/e02baf.cpp"
#include "abi/fortran/e02bef.cpp"
#include "abi/fortran/e02bbf.cpp"
#include "abi/fortran/e02bcf.cpp"
#include "abi/fortran/e02bdf.cpp"
#include "abi/fortran/e01bef.cpp"
#include "abi/fortran/e01bff.cpp"
#include "abi/fortran/e01bgf.cpp"
#include "abi/fortran/e01bhf.cpp"
#include "abi/fortran/e01daf.cpp"
#include "abi/fortran/e02caf.cpp"
#include "abi/fortran/e02cbf.cpp"
#include "abi/fortran/e02gaf.cpp"
#include "abi/fortran/e02gcf.cpp"
#include "abi/fortran/e02raf.cpp"
#include "abi/fortran/e02rbf.cpp"
#include "abi/fortran/e02zaf.cpp"
#include "abi/fortran/e02daf.cpp"
#include "abi/fortran/e02dcf.cpp"
#include "abi/fortran/e02ddf.cpp"
#include "abi/fortran/e02def.cpp"
#include "abi/fortran/e02dbf.cpp"
#include "abi/fortran/e02dff.cpp"
#include "abi/fortran/m01anf.cpp"
#include "abi/fortran/m01caf.cpp"
#include "abi/fortran/m01daf.cpp"
#include "abi/fortran/m01eaf.cpp"
#include "abi/fortran/x04caf.cpp"
#include "abi/fortran/x04cbf.cpp"
// NOLINTEND(bugprone-suspicious-include)
