/* All the complex roots of a polynomial. */
#pragma once

#include "plane/point.h"

/* The distinct roots of the nonzero f, as points. */
GPtrArray *ps_complex_roots(const PsUnivariate *f, PsWork *work);
