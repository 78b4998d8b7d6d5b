/* Lays out polynomials, fractions and matrices: factored where that is shorter and cheap. */
#pragma once

#include "algebra/matrix.h"
#include "io/write/expr.h"

PsExpr *ps_formula_poly(const PsPoly *f);
PsExpr *ps_formula_fraction(const PsFraction *q);
PsExpr *ps_formula_matrix(const PsMatrix *m);
/* With a bar before `rhs`, which may be NULL. */
PsExpr *ps_formula_augmented(const PsMatrix *m, const PsMatrix *rhs);
/* Six significant digits of re + im i. */
PsExpr *ps_formula_decimal(double re, double im);
