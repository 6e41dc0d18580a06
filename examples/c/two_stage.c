/* Fits samples of Franke's function with e02jdc, at the settings of NAG's example. */
#include <nag.h>

#include "data_file.h"

enum { cells = 6, lcoefs = ((cells + 2) * (cells + 2) + 1) / 2 * 10 + 1 };

int main(int argc, char* argv[]) {
  open_data(argc, argv);
  const int n = read_count("the number of points");
  double* table[3];
  read_table(n, 3, table, "the points");
  close_data();

  const double mesh[3] = {0, 0.5, 1};
  double coefs[lcoefs];
  double opts[100];
  double values[3 * 3];
  Integer iopts[100];
  e02zkc("Initialize = e02jdc", iopts, 100, opts, 100, NAGERR_DEFAULT);
  e02zkc("Polynomial Starting Degree = 3", iopts, 100, opts, 100, NAGERR_DEFAULT);
  e02zkc("Minimum Singular Value LPA = 0.03125", iopts, 100, opts, 100, NAGERR_DEFAULT);
  e02zkc("Averaged Spline = Yes", iopts, 100, opts, 100, NAGERR_DEFAULT);
  e02jdc(n, table[0], table[1], table[2], 3, 100, cells, cells, lcoefs, coefs, iopts, opts,
         NAGERR_DEFAULT);
  e02jfc(3, 3, mesh, mesh, coefs, values, iopts, opts, NAGERR_DEFAULT);
  x04cac(Nag_ColMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, 3, 3, values, 3,
         "Values at 0, 0.5 and 1, x down and y across", NULL, NAGERR_DEFAULT);
  return 0;
}
