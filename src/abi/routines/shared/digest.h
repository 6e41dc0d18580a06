#pragma once

#include "abi/stored/digest.h"
