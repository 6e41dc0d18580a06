! The kinds of real that programs written for NAG use.
module nag_precisions
  use, intrinsic :: iso_fortran_env, only: real32, real64
  implicit none
  private

  integer, parameter, public :: nag_wp = real64, wp = nag_wp
  integer, parameter, public :: nag_rp = real32
end module nag_precisions
