#include "algebra/factor.h"

#include "algebra/modular.h"
#include "algebra/work.h"

PsPolys *ps_poly_factors(const PsPoly *f)
{
    PsPolys *factors = ps_polys_new();
    if (ps_poly_is_number(f))
        return factors;
    ps_spend(30 * ps_poly_size(f) * ps_poly_total_degree(f));
    if (ps_poly_total_degree(f) == 1 || ps_stopped()) {
        ps_polys_include(factors, f);
        return factors;
    }
    const fmpz_mpoly_ctx_struct *ctx = f->ring->ctx;
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_factor_init(found, ctx);
    /* FLINT fails only on exponents beyond a word, which the limits on input rule out. */
    fmpz_mpoly_factor(found, f->p, ctx);
    for (slong i = 0; i < found->num; i++) {
        g_autoptr(PsPoly) factor = ps_poly_new(f->ring);
        fmpz_mpoly_swap(factor->p, found->poly + i, ctx);
        if (!ps_poly_is_number(factor))
            ps_polys_include(factors, factor);
    }
    fmpz_mpoly_factor_clear(found, ctx);
    ps_polys_sort(factors);
    return factors;
}

void ps_polys_include_factors(PsPolys *list, const PsPoly *f)
{
    g_autoptr(PsPoly) rest = ps_poly_strip(f, list);
    g_autoptr(PsPolys) factors = ps_poly_factors(rest);
    ps_polys_extend(list, factors);
}

PsPoly *ps_poly_strip(const PsPoly *f, const PsPolys *units)
{
    PsPoly *rest = ps_poly_ref(f);
    for (guint i = 0; i < units->len && !ps_poly_is_integer(rest); i++) {
        for (PsPoly *quotient; (quotient = ps_poly_divide(rest, ps_polys_at(units, i)));)
            ps_poly_take(&rest, quotient);
    }
    return rest;
}

gboolean ps_poly_is_unit(const PsPoly *f, const PsPolys *units)
{
    g_autoptr(PsPoly) rest = ps_poly_strip(f, units);
    return !ps_poly_is_zero(rest) && ps_poly_is_number(rest);
}

static int compare_lengths(gconstpointer a, gconstpointer b)
{
    const slong x = ps_poly_length(*(PsPoly *const *)a), y = ps_poly_length(*(PsPoly *const *)b);
    return (x > y) - (x < y);
}

PsPoly *ps_polys_gcd(const PsPolys *list)
{
    g_autoptr(PsPolys) sorted = ps_polys_copy(list);
    g_ptr_array_sort(sorted, compare_lengths);
    PsPoly *gcd = ps_poly_new(ps_polys_at(list, 0)->ring);
    for (guint i = 0; i < sorted->len && !ps_poly_is_one(gcd); i++) {
        g_autoptr(PsPoly) quotient = ps_poly_divide(ps_polys_at(sorted, i), gcd);
        if (ps_stopped())
            ps_poly_take(&gcd, ps_poly_new_si(gcd->ring, 1));
        else if (!quotient)
            ps_poly_take(&gcd, ps_poly_gcd(gcd, ps_polys_at(sorted, i)));
    }
    return gcd;
}

void ps_polys_divide(PsPolys *list, const PsPoly *divisor)
{
    if (ps_poly_is_zero(divisor) || ps_poly_is_one(divisor))
        return;
    for (guint i = 0; i < list->len; i++)
        ps_polys_take(list, i, ps_poly_divide(ps_polys_at(list, i), divisor));
}
