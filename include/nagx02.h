/* Machine constants. Written by scripts/generate from the table in routines/. */
#ifndef KNOTWORK_NAGX02_H
#define KNOTWORK_NAGX02_H

#include "nag_constants.h"

#ifdef __cplusplus
extern "C" {
#endif

/* clang-format off */
/** The machine precision. */
double x02ajc(void);

/* clang-format on */

#ifdef __cplusplus
}
#endif

#endif
