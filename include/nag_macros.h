/* The small macros that programs expect from nag.h. */
#ifndef KNOTWORK_NAG_MACROS_H
#define KNOTWORK_NAG_MACROS_H

#include <stdio.h>

#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif

#ifndef MIN
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#endif
#ifndef MAX
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#endif
#ifndef ABS
#define ABS(a) ((a) < 0 ? -(a) : (a))
#endif

/** The magnitude of a, positive only if b > 0. Unlike Fortran's, it is negative for b = 0. */
#ifndef SIGN
#define SIGN(a, b) ((b) > 0 ? ABS(a) : -ABS(a))
#endif

/* These need math.h, which is left to the program: it claims names such as y0 and y1. */
#ifndef FABS
#define FABS(a) fabs(a)
#endif
#ifndef DROUND
#define DROUND(a) floor((a) + 0.5)
#endif
#ifndef ROUND
#define ROUND(a) ((Integer)DROUND(a))
#endif

#define Vprintf (void)printf
#define Vfprintf (void)fprintf
#define Vsprintf (void)sprintf
#define Vscanf (void)scanf
#define Vfscanf (void)fscanf
#define Vstrcpy (void)strcpy

#define NULLFN 0
#define NULLDFN 0
#define NAG_FILE_LEN 512

#define IDUMMY (-11111)
#define INIT2DUMMY (-23456)
#define RDUMMY (-11111.0)

#endif
