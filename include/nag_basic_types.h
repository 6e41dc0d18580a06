/* The scalar types of Knotwork's NAG-compatible interfaces. */
#ifndef KNOTWORK_NAG_BASIC_TYPES_H
#define KNOTWORK_NAG_BASIC_TYPES_H

#include <stddef.h>

#include "knotwork_width.h"

#if defined(KNOTWORK_ILP64) && defined(_WIN32)
/* A long has only 32 bits on Windows. */
#ifdef __GNUC__
__extension__
#endif
    typedef long long Integer;
#define NAG_IFMT "lld"
#elif defined(KNOTWORK_ILP64)
/** The integer of libknotwork64. */
typedef long Integer;
/** The printf and scanf conversion for an Integer, without its percent sign. */
#define NAG_IFMT "ld"
#else
/** The integer of libknotwork. */
typedef int Integer;
/** The printf and scanf conversion for an Integer, without its percent sign. */
#define NAG_IFMT "d"
#endif

/* A note in the object file, from which knotwork-check tells the library that it needs. */
#if defined(__GNUC__) && defined(KNOTWORK_ILP64)
__asm__(".ident \"Knotwork headers: 64-bit Integer\"");
#elif defined(__GNUC__)
__asm__(".ident \"Knotwork headers: 32-bit Integer\"");
#endif

/** The length of a string passed to a Fortran routine. Only its low 32 bits are read. */
typedef size_t Charlen;

/* Calling-convention markers, which have no meaning on 64-bit systems. */
#ifndef NAG_CALL
#define NAG_CALL
#endif
#define NAG_HUGE
#define NAG_DLL_EXPIMP
#ifndef NAG_PROTO
#define NAG_PROTO
#endif

#endif
