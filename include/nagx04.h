/* Printing and memory. */
#ifndef KNOTWORK_NAGX04_H
#define KNOTWORK_NAGX04_H

#include <stdio.h>

#include "nag_errlist.h"
#include "nag_names.h"
#include "nag_types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Releases the block *p, if any, and makes *p null. Programs call it as NAG_FREE. */
void x04bdc(Pointer* p);

/** Allocates a block, or returns null. For object files compiled against NAG's NAG_ALLOC. */
Pointer x04bjc(size_t size);

/** Prints a matrix with numbered rows and columns. It is added to outfile, or goes to stdout if
    that is null. */
void x04cac(Nag_OrderType order, Nag_MatrixType matrix, Nag_DiagType diag, Integer m, Integer n,
            const double a[], Integer pda, const char* title, const char* outfile, NagError* fail);

/** Like x04cac, with a choice of printf conversion, labels, line width and indent. */
void x04cbc(Nag_OrderType order, Nag_MatrixType matrix, Nag_DiagType diag, Integer m, Integer n,
            const double a[], Integer pda, const char* form, const char* title,
            Nag_LabelType labrow, const char* rlabs[], Nag_LabelType labcol, const char* clabs[],
            Integer ncols, Integer indent, const char* outfile, NagError* fail);

#ifdef __cplusplus
}
#endif

#endif
