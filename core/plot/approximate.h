/* The matrix and the answer, in decimals, at a point that is not rational. */
#pragma once

#include "io/write/describe.h"
#include "plane/slice.h"

/* `regime` holds the point, or is NULL. */
PsSections *ps_approximate_at(const PsSlice *slice, PsPoint *point, const PsRegime *regime,
                              PsWork *work);
