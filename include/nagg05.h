/* Random numbers. Written by scripts/generate from the table in routines/. */
#ifndef KNOTWORK_NAGG05_H
#define KNOTWORK_NAGG05_H

#include "nag_errlist.h"
#include "nag_names.h"
#include "nag_types.h"

#ifdef __cplusplus
extern "C" {
#endif

/* clang-format off */
/** Starts a repeatable stream of random numbers. */
void g05kfc(Nag_BaseRNG genid, Integer subid, const Integer seed[], Integer lseed, Integer state[],
            Integer* lstate, NagError* fail);

/** Gives the next values of the stream from g05kfc, uniform in (0, 1]. */
void g05sac(Integer n, Integer state[], double x[], NagError* fail);

/* clang-format on */

#ifdef __cplusplus
}
#endif

#endif
