/* The standard string functions. */
#ifndef KNOTWORK_NAG_STRING_H
#define KNOTWORK_NAG_STRING_H

#include <string.h>

#include "nag_stddef.h"

#endif
