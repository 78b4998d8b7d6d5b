/* The task names suspects. Their components either have another outcome, or are searched in turn:
 * space, then curves, then points, as in Theorems 6.1 and 6.2, but for any number of parameters. */
#include "solver/jumps.h"

#include "algebra/factor.h"
#include "algebra/work.h"
#include "solver/context.h"

typedef struct {
    const PsCase *origin;
    PsJumps jumps;
    PsVarieties *searched; /* those with the origin's outcome whose jumps are all found */
} Search;

PsHoles *ps_case_suspects(PsCase *subject)
{
    PsHoles *suspects = ps_holes_new();
    if (subject->variety->dimension > 0 && !ps_stopped())
        subject->context->task->suspect(subject, suspects);
    return suspects;
}

static gboolean is_settled(const Search *search, const PsVariety *variety)
{
    for (guint i = 0; i < search->jumps.cases->len; i++) {
        if (ps_variety_contains(ps_cases_at(search->jumps.cases, i)->variety, variety))
            return TRUE;
    }
    for (guint i = 0; i < search->searched->len; i++) {
        if (ps_variety_contains(g_ptr_array_index(search->searched, i), variety))
            return TRUE;
    }
    return FALSE;
}

static void add_jump(Search *search, PsCase *jump)
{
    PsCases *cases = search->jumps.cases;
    for (guint i = cases->len; i-- > 0;) {
        if (ps_variety_contains(jump->variety, ps_cases_at(cases, i)->variety))
            g_ptr_array_remove_index(cases, i);
    }
    g_ptr_array_add(cases, ps_case_ref(jump));
}

/* Files the components of one locus: those with the origin's outcome go to `alike`. */
static void sort_out(Search *search, PsCases *alike, const PsCase *subject, const PsPolys *locus,
                     const PsPolys *nonzero)
{
    g_autoptr(PsVarieties) components =
        ps_context_decompose(subject->context, subject->variety, locus, nonzero);
    for (guint i = 0; i < components->len && !ps_stopped(); i++) {
        const PsVariety *component = g_ptr_array_index(components, i);
        if (is_settled(search, component))
            continue;
        g_autoptr(PsCase) found = ps_case_new(subject->context, component);
        if (g_str_equal(found->outcome, search->origin->outcome))
            g_ptr_array_add(alike, g_steal_pointer(&found));
        else
            add_jump(search, found);
    }
}

static gboolean vanishes_on_any(const PsPoly *f, const PsCases *cases)
{
    for (guint i = 0; i < cases->len; i++) {
        if (ps_variety_vanishes(ps_cases_at(cases, i)->variety, f))
            return TRUE;
    }
    return FALSE;
}

static void search_suspects(Search *search, const PsCase *subject, const PsHoles *suspects)
{
    g_autoptr(PsCases) alike = ps_cases_new();
    /* Once the zeros of a polynomial are filed, later loci need not be followed into them. */
    g_autoptr(PsPolys) filed =
        ps_chart_apply_units(&subject->variety->chart, search->jumps.nonzero);
    const guint inherited = filed ? filed->len : 0;
    for (guint i = 0; filed && i < suspects->len && !ps_stopped(); i++) {
        const PsPolys *locus = ps_holes_at(suspects, i);
        if (locus->len != 1) {
            sort_out(search, alike, subject, locus, filed);
            continue;
        }
        g_autoptr(PsPoly) rest = ps_poly_strip(ps_polys_at(locus, 0), filed);
        g_autoptr(PsPolys) factors = ps_poly_factors(rest);
        for (guint k = 0; k < factors->len; k++) {
            g_autoptr(PsPolys) single = ps_polys_of(ps_polys_at(factors, k));
            sort_out(search, alike, subject, single, filed);
            ps_polys_extend(filed, single);
        }
    }
    for (guint i = inherited; filed && subject == search->origin && i < filed->len; i++) {
        if (!vanishes_on_any(ps_polys_at(filed, i), alike) &&
            (alike->len == 0 || ps_variety_is_rational(subject->variety)))
            ps_polys_add(search->jumps.nonzero, ps_polys_at(filed, i));
    }
    for (guint i = 0; i < alike->len && !ps_stopped(); i++) {
        PsCase *next = ps_cases_at(alike, i);
        if (is_settled(search, next->variety))
            continue;
        g_autoptr(PsHoles) deeper = ps_case_suspects(next);
        search_suspects(search, next, deeper);
        g_ptr_array_add(search->searched, ps_variety_ref(next->variety));
    }
}

PsJumps ps_find_jumps(PsCase *subject, const PsHoles *suspects)
{
    g_autoptr(PsVarieties) searched = ps_varieties_new();
    Search search = {subject, {ps_cases_new(), ps_polys_copy(subject->units)}, searched};
    search_suspects(&search, subject, suspects);
    ps_cases_sort(search.jumps.cases);
    return search.jumps;
}

void ps_jumps_clear(PsJumps *jumps)
{
    g_clear_pointer(&jumps->cases, g_ptr_array_unref);
    g_clear_pointer(&jumps->nonzero, g_ptr_array_unref);
}
