/* Everything that Knotwork offers to a C or C++ program written for the NAG Library. */
#ifndef KNOTWORK_NAG_H
#define KNOTWORK_NAG_H

#include "nag_errlist.h"
#include "nag_fortran.h"
#include "nag_macros.h"
#include "nag_names.h"
#include "nag_stdlib.h"
#include "nag_types.h"
#include "nage01.h"
#include "nage02.h"
#include "nagf16.h"
#include "nagg05.h"
#include "nagm01.h"
#include "nags.h"
#include "nagx01.h"
#include "nagx02.h"
#include "nagx04.h"

#endif
