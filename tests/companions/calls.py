"""The companions through ctypes. Every call enters with IFAIL = 1."""

import ctypes
import os
import re

import numpy as np

from fortran import Call

POINTER = ctypes.POINTER(ctypes.c_double)
FUNCTION = ctypes.CFUNCTYPE(ctypes.c_double, POINTER)


def whole_library(suffix=""):
    return ctypes.CDLL(re.sub(r"\.so[.\d]*$", f"{suffix}_all.so", os.environ["KNOTWORK_LIBRARY"]))


library = whole_library()


def call(name, **arguments):
    """A function's value is the argument "value". Callbacks are ctypes functions."""
    routine, places = getattr(library, name + "_"), list(arguments)
    routine.restype = ctypes.c_double
    callbacks = {places.index(key): arguments.pop(key)
                 for key in places if callable(arguments[key])}
    value = np.zeros(1)

    def with_callbacks(*addresses):
        words = list(addresses[:-1])
        for place, callback in callbacks.items():
            words.insert(place, callback)
        value[0] = routine(*words)

    return Call(with_callbacks, **arguments, ifail=1, value=value)()


def of_one(f):
    return FUNCTION(lambda x: f(x[0]))
