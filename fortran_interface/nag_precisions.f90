! The kinds of real that programs written for NAG use.
module nag_precisions
  implicit none
  private

  integer, parameter, public :: nag_wp = selected_real_kind(15), wp = nag_wp
  integer, parameter, public :: nag_rp = selected_real_kind(6)
end module nag_precisions
