! Names that only some Marks had.
subroutine spellings
  use nag_f77_e_chapter, only: e01baf, e02daf
  use nag_library, only: nagf_1d_minimax_polynomial, nagf_fit_withdraw_1dmmax
  implicit none
end subroutine spellings
