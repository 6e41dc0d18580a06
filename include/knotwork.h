/* Knotwork's own functions: its version, its threads, its safeguards, and a record of what it does.
   Every library has them, whatever the sizes of its numbers. Any thread may call them at any time.
   The settings hold for the whole process. */
#ifndef KNOTWORK_KNOTWORK_H
#define KNOTWORK_KNOTWORK_H

#include <stdint.h>

/** The release that this header belongs to. */
#define KNOTWORK_VERSION "1.3.0"

#ifdef __cplusplus
extern "C" {
#endif

/** The release of the library that is running, in the same form. */
const char* knotwork_version(void);

/** How many threads a large call from this thread may use. */
int knotwork_get_threads(void);

/** Sets that limit, in place of the environment's. A count below 1 goes back to the environment's.
 */
void knotwork_set_threads(int count);

/** Returns 1 if the safeguards are on, and 0 if the fits follow the published methods alone. */
int knotwork_get_safeguards(void);

/** Turns them off for 0, and otherwise on, for the fits that start afterwards. */
void knotwork_set_safeguards(int on);

/** The kinds of record. A call gives any safeguards first, then any warning or error, and then, if
    it is a fit, the record of the fit. A successful evaluation gives none. */
enum {
  KNOTWORK_FIT = 1,       /**< A fit has ended. The fields are its sizes and its main results. */
  KNOTWORK_SAFEGUARD = 2, /**< A safeguard changed its result. The fields are count and excess. */
  KNOTWORK_WARNING = 4,   /**< The code reports a failure, but there is a result. */
  KNOTWORK_ERROR = 8 /**< There is none. The fields of both are the arguments that are blamed. */
};

/** A named number. */
typedef struct knotwork_field {
  const char* name; /**< In lower case. */
  int64_t index;    /**< For an element of an array its place, counted from 0. Otherwise -1. */
  double value;     /**< NaN for an argument that is named without its value. */
} knotwork_field;

/** It and its strings last until the callback returns. Later releases may add members at the end.
 */
typedef struct knotwork_record {
  int kind;
  int code;     /**< IFAIL, IER or fail.code, as the caller will find it. */
  int64_t call; /**< The same for all records of a call, and different for every other call. */
  const char* routine; /**< Such as "e02daf" or "e02dac". */
  const char* name;    /**< The safeguard's name, or the name of a C code. Otherwise empty. */
  const char* message; /**< One line, for people. Its wording may change. */
  const knotwork_field* fields;
  int field_count;
  double seconds; /**< The time that a fit took. 0 in the other kinds of record. */
} knotwork_record;

/** It runs on the thread that made the call, in that thread's floating-point mode, before the call
    prints, returns or stops the program. It must return. It may call the library, but is not given
    the records of those calls. */
typedef void (*knotwork_callback)(const knotwork_record* record, void* context);

/** Has `callback` receive, with `context`, the records whose kinds are in the sum `kinds`. It
    replaces any earlier one, which calls that are already running may still use. Null removes it.
 */
void knotwork_set_callback(knotwork_callback callback, void* context, int kinds);

#ifdef __cplusplus
}
#endif

#endif
