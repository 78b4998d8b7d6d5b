/* Points of a slice with algebraic coordinates, and the test of whether a polynomial vanishes
 * there.
 *
 * Like its roots, a point is refined as it is used, so a thread copies a shared point first.
 */
#pragma once

#include "plane/bivariate.h"
#include "plane/view.h"

/* One of three: two roots; one root, and a polynomial that is linear in the other coordinate; or a
 * complex value of PS_X. */
typedef struct {
    PsRoot *roots[2];
    PsPoly *linear;
    PsUnivariate *complex_poly;
    acb_t complex_root; /* holds just one root of complex_poly */
} PsPoint;

/* These copy their arguments. */
PsPoint *ps_point_new(const PsRoot *x, const PsRoot *y);
/* On the axis PS_X. */
PsPoint *ps_point_new_on_line(const PsRoot *x);
/* The leading coefficient of `linear` must not vanish at the root. */
PsPoint *ps_point_new_lifted(const PsRoot *root, int axis, const PsPoly *linear);
PsPoint *ps_point_new_complex(const PsUnivariate *poly, const acb_t root);
PsPoint *ps_point_new_complex_rational(const fmpq_t re, const fmpq_t im);
PsPoint *ps_point_copy(const PsPoint *point);
void ps_point_free(PsPoint *point);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsPoint, ps_point_free)

/* A GPtrArray that owns its points. */
GPtrArray *ps_points_new(void);

/* Encloses the values of PS_X and PS_Y, working with this many bits. */
void ps_point_enclose(acb_ptr values, PsPoint *point, slong precision, PsWork *work);

/* Its place in the picture; a complex value has its imaginary part for y. */
PsXY ps_point_position(PsPoint *point, PsWork *work);

#define PS_POINT_QUICK_PRECISION 128

/* A quick test that may wrongly say TRUE, but never wrongly FALSE. */
gboolean ps_point_may_vanish(PsPoint *point, const PsPoly *f, PsWork *work);

/* FALSE is always proved. TRUE is proved by Liouville's inequality unless that asks for more than
 * 4096 bits beyond twice the size of the input; then the value is smaller than that. */
gboolean ps_point_vanishes(PsPoint *point, const PsPoly *f, PsWork *work);
