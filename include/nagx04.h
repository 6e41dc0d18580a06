/* Printing and memory. Written by scripts/generate from the table in routines/. */
#ifndef KNOTWORK_NAGX04_H
#define KNOTWORK_NAGX04_H

#include <stdio.h>

#include "nag_errlist.h"
#include "nag_names.h"
#include "nag_types.h"

#ifdef __cplusplus
extern "C" {
#endif

/* clang-format off */
/** Releases a block of memory; programs call it as NAG_FREE. */
void x04bdc(Pointer* p);

/** Allocates a block of memory. */
Pointer x04bjc(size_t size);

/** Prints a matrix. */
void x04cac(Nag_OrderType order, Nag_MatrixType matrix, Nag_DiagType diag, Integer m, Integer n,
            const double a[], Integer pda, const char* title, const char* outfile, NagError* fail);

/** Prints a matrix, with a choice of format, labels and width. */
void x04cbc(Nag_OrderType order, Nag_MatrixType matrix, Nag_DiagType diag, Integer m, Integer n,
            const double a[], Integer pda, const char* form, const char* title,
            Nag_LabelType labrow, const char* rlabs[], Nag_LabelType labcol, const char* clabs[],
            Integer ncols, Integer indent, const char* outfile, NagError* fail);

/** Gives the value of an enumerator from its name. */
int x04nac(const char* enum_string);

/** Gives the name of an enumerator from its value. */
const char* x04nbc(int enum_value);

/* clang-format on */

#ifdef __cplusplus
}
#endif

#endif
