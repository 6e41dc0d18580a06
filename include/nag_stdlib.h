/* Allocation. On Linux every block, the library's included, belongs to malloc and free. */
#ifndef KNOTWORK_NAG_STDLIB_H
#define KNOTWORK_NAG_STDLIB_H

#include <stdlib.h>

#include "nag_stddef.h"
#include "nagx04.h"

#ifdef _WIN32
/* The program's malloc may use another heap than the DLL's, so all three macros call the DLL. */
#ifdef __cplusplus
extern "C" {
#endif
void* knotwork_reallocate(void* block, size_t count, size_t size);
#ifdef __cplusplus
}
#endif
#define NAG_ALLOC(n, type) ((type*)knotwork_reallocate(0, (size_t)(n), sizeof(type)))
#define NAG_REALLOC(p, n, type) ((type*)knotwork_reallocate((p), (size_t)(n), sizeof(type)))
#else
/** Room for n objects of a type, or a null pointer. */
#define NAG_ALLOC(n, type) ((type*)calloc((size_t)(n), sizeof(type)))

/** Resizes a block to n objects of a type. */
#define NAG_REALLOC(p, n, type) ((type*)realloc((p), (size_t)(n) * sizeof(type)))
#endif

/** Releases the block that the variable p points to, if any, and makes p null. */
#define NAG_FREE(p) x04bdc((Pointer*)(void*)&(p))

#endif
