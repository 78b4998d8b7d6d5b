#include "model/folding.h"

static int count_rows(const PsFolding *folding)
{
    return folding->outline->rows->len;
}

static int parent_of(const PsFolding *folding, int row)
{
    return ps_outline_row(folding->outline, row)->parent;
}

static void update(PsFolding *folding)
{
    for (int row = 0; row < count_rows(folding); row++)
        folding->shown[row] = ps_folding_matches(folding, row);
    for (int row = count_rows(folding) - 1; row >= 0; row--)
        if (folding->shown[row] && parent_of(folding, row) >= 0)
            folding->shown[parent_of(folding, row)] = TRUE;
    for (int row = 0; row < count_rows(folding); row++) {
        int parent = parent_of(folding, row);
        if (parent >= 0 && (folding->folded[parent] || !folding->shown[parent]))
            folding->shown[row] = FALSE;
    }
}

PsFolding *ps_folding_new(PsOutline *outline)
{
    PsFolding *folding = g_new0(PsFolding, 1);
    folding->outline = ps_outline_ref(outline);
    folding->folded = g_new(gboolean, count_rows(folding));
    folding->shown = g_new(gboolean, count_rows(folding));
    for (int row = 0; row < count_rows(folding); row++)
        folding->folded[row] = ps_outline_row(outline, row)->kind != PS_ROW_REGIME;
    update(folding);
    return folding;
}

void ps_folding_free(PsFolding *folding)
{
    ps_outline_unref(folding->outline);
    g_free(folding->outcome);
    g_free(folding->folded);
    g_free(folding->shown);
    g_free(folding);
}

GPtrArray *ps_folding_list_outcomes(const PsFolding *folding)
{
    GPtrArray *outcomes = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    for (int row = 0; row < count_rows(folding); row++) {
        char *outcome = ps_outline_row(folding->outline, row)->outcome;
        if (outcome && !g_ptr_array_find_with_equal_func(outcomes, outcome, g_str_equal, NULL))
            g_ptr_array_add(outcomes, outcome);
    }
    return outcomes;
}

void ps_folding_filter(PsFolding *folding, const char *outcome)
{
    g_free(folding->outcome);
    folding->outcome = g_strdup(outcome);
    if (ps_folding_first(folding) < 0)
        g_clear_pointer(&folding->outcome, g_free);
    update(folding);
}

gboolean ps_folding_matches(const PsFolding *folding, int row)
{
    return !folding->outcome ||
           g_strcmp0(ps_outline_row(folding->outline, row)->outcome, folding->outcome) == 0;
}

void ps_folding_toggle(PsFolding *folding, int row)
{
    folding->folded[row] = !folding->folded[row];
    update(folding);
}

void ps_folding_reveal(PsFolding *folding, int row)
{
    for (int above = parent_of(folding, row); above >= 0; above = parent_of(folding, above))
        folding->folded[above] = FALSE;
    update(folding);
    if (!folding->shown[row])
        ps_folding_filter(folding, NULL);
}

int ps_folding_first(const PsFolding *folding)
{
    for (int row = 0; row < count_rows(folding); row++)
        if (ps_folding_matches(folding, row))
            return row;
    return -1;
}
