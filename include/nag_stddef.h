/* size_t and NULL. */
#ifndef KNOTWORK_NAG_STDDEF_H
#define KNOTWORK_NAG_STDDEF_H

#include <stddef.h>

#include "nag_basic_types.h"

#endif
