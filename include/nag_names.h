/* The long names of the C functions. Written by scripts/generate from routines.toml. */
#ifndef KNOTWORK_NAG_NAMES_H
#define KNOTWORK_NAG_NAMES_H

#define nag_interp_dim1_spline e01bac
#define nag_1d_spline_interpolant e01bac
#define nag_interp_dim1_monotonic e01bec
#define nag_monotonic_interpolant e01bec
#define nag_interp_dim1_monotonic_eval e01bfc
#define nag_monotonic_evaluate e01bfc
#define nag_interp_dim1_monotonic_deriv e01bgc
#define nag_monotonic_deriv e01bgc
#define nag_interp_dim1_monotonic_intg e01bhc
#define nag_monotonic_intg e01bhc
#define nag_interp_dim2_spline_grid e01dac
#define nag_2d_spline_interpolant e01dac
#define nag_fit_dim1_spline_knots e02bac
#define nag_1d_spline_fit_knots e02bac
#define nag_fit_dim1_spline_eval e02bbc
#define nag_1d_spline_evaluate e02bbc
#define nag_fit_dim1_spline_deriv e02bcc
#define nag_1d_spline_deriv e02bcc
#define nag_fit_dim1_spline_integ e02bdc
#define nag_1d_spline_intg e02bdc
#define nag_fit_dim1_spline_auto e02bec
#define nag_1d_spline_fit e02bec
#define nag_fit_dim1_spline_deriv_vector e02bfc
#define nag_fit_1dspline_deriv_vector e02bfc
#define nag_fit_dim2_spline_panel e02dac
#define nag_2d_spline_fit_panel e02dac
#define nag_fit_dim2_spline_grid e02dcc
#define nag_2d_spline_fit_grid e02dcc
#define nag_fit_dim2_spline_sctr e02ddc
#define nag_2d_spline_fit_scat e02ddc
#define nag_fit_dim2_spline_evalv e02dec
#define nag_2d_spline_eval e02dec
#define nag_fit_dim2_spline_evalm e02dfc
#define nag_2d_spline_eval_rect e02dfc
#define nag_fit_dim2_spline_derivm e02dhc
#define nag_2d_spline_deriv_rect e02dhc
#define nag_fit_dim2_spline_ts_sctr e02jdc
#define nag_2d_spline_fit_ts_scat e02jdc
#define nag_fit_dim2_spline_ts_evalv e02jec
#define nag_2d_spline_ts_eval e02jec
#define nag_fit_dim2_spline_ts_evalm e02jfc
#define nag_2d_spline_ts_eval_rect e02jfc
#define nag_fit_dim2_spline_sort e02zac
#define nag_2d_panel_sort e02zac
#define nag_fit_opt_set e02zkc
#define nag_fit_opt_get e02zlc
#define nag_file_print_matrix_real_gen x04cac
#define nag_gen_real_mat_print x04cac
#define nag_file_print_matrix_real_gen_comp x04cbc
#define nag_gen_real_mat_print_comp x04cbc

#endif
