// With -static-libgfortran the program's units are in its own copy of the runtime. The shared
// library reaches that copy if the program exports it, and gold exports a function only if a
// library names it without a version. These are the ones that fortran_interface/unit_output.f90
// calls.
#define KNOTWORK_UNVERSIONED(name)                                   \
  extern "C" [[gnu::weak]] void knotwork_plain_##name();             \
  __asm__(".symver knotwork_plain_" #name ", _gfortran_" #name "@"); \
  [[gnu::used]] static void (*const address_of_##name)() = knotwork_plain_##name

#pragma GCC visibility push(default)
KNOTWORK_UNVERSIONED(st_write);
KNOTWORK_UNVERSIONED(st_write_done);
KNOTWORK_UNVERSIONED(st_flush);
KNOTWORK_UNVERSIONED(transfer_array_write);
KNOTWORK_UNVERSIONED(transfer_real_write);
#pragma GCC visibility pop
