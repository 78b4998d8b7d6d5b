#include "plane/plot.h"

#include "plane/slice.h"

/* Tried in turn for the fixed parameters: plain numbers first, as people would choose them. */
static const slong steps[][3] = {
    /* the first numerator, the step to the next, and the denominator */
    {1, 0, 1}, {1, 1, 1}, {2, 1, 1}, {3, 2, 2}, {7, 6, 5},
};

const char *ps_shading_name(PsShading shading)
{
    static const char *const names[PS_N_SHADINGS] = {"none", "real", "hurwitz", "schur"};
    return names[shading];
}

/* The number of equations and inequations that hold on the whole slice, or fail on all of it. */
static guint count_degenerate(const PsPlot *plot, const ParasolResult *result)
{
    PsSlice *slice = ps_slice_new(result, plot);
    PsWork work = ps_work_begin(NULL);
    guint count = ps_slice_locate(slice, &(PsPlace){0}, &work) != 1;
    for (int id = 2; id <= (int)result->regimes->len; id++)
        count +=
            ps_slice_regime(slice, id)->zero->len < ps_result_regime(result, id)->set.zero->len;
    ps_slice_free(slice);
    return count;
}

static void use_steps(PsPlot *plot, PsSymbols kept, gsize row)
{
    slong numerator = steps[row][0];
    for (int i = 0; i < plot->ring->n_parameters; i++) {
        if (kept & PS_SYMBOL(i))
            continue;
        fmpq_set_si(plot->values + i, numerator, (ulong)steps[row][2]);
        numerator += ps_plot_is_fixed(plot, i) ? steps[row][1] : 0;
    }
}

void ps_plot_choose_values(PsPlot *plot, const ParasolResult *result, PsSymbols kept)
{
    gboolean choice = FALSE;
    for (int i = 0; i < plot->ring->n_parameters; i++)
        choice |= ps_plot_is_fixed(plot, i) && !(kept & PS_SYMBOL(i));
    gsize best = 0;
    guint fewest = G_MAXUINT;
    for (gsize row = 0; choice && fewest > 0 && row < G_N_ELEMENTS(steps); row++) {
        use_steps(plot, kept, row);
        const guint count = count_degenerate(plot, result);
        best = count < fewest ? row : best;
        fewest = MIN(fewest, count);
    }
    use_steps(plot, kept, best);
}

PsPlot *ps_plot_new(const PsRing *ring)
{
    PsPlot *plot = g_new0(PsPlot, 1);
    plot->ring = ps_ring_ref(ring);
    plot->values = _fmpq_vec_init(ring->n_parameters + 1);
    plot->axes[0] = ring->n_parameters > 0 ? 0 : -1;
    plot->axes[1] = ring->n_parameters > 1 ? 1 : -1;
    return plot;
}

gboolean ps_plot_has_same_values(const PsPlot *plot, const PsPlot *other)
{
    for (int i = 0; i < plot->ring->n_parameters; i++) {
        if (ps_plot_is_fixed(plot, i) && !fmpq_equal(plot->values + i, other->values + i))
            return FALSE;
    }
    return TRUE;
}

gboolean ps_plot_set_value(PsPlot *plot, int parameter, const PsFraction *value)
{
    if (!ps_poly_is_integer(value->num) || !ps_poly_is_integer(value->den))
        return FALSE;
    fmpq *slot = plot->values + parameter;
    fmpz_mpoly_get_fmpz(fmpq_numref(slot), value->num->p, value->num->ring->ctx);
    fmpz_mpoly_get_fmpz(fmpq_denref(slot), value->den->p, value->den->ring->ctx);
    return TRUE;
}

PsPlot *ps_plot_copy(const PsPlot *plot)
{
    PsPlot *copy = ps_plot_new(plot->ring);
    fmpq *values = copy->values;
    *copy = *plot;
    copy->values = values;
    for (int i = 0; i < plot->ring->n_parameters; i++)
        fmpq_set(values + i, plot->values + i);
    return copy;
}

void ps_plot_free(PsPlot *plot)
{
    if (!plot)
        return;
    _fmpq_vec_clear(plot->values, plot->ring->n_parameters + 1);
    ps_ring_unref(plot->ring);
    g_free(plot);
}

void ps_rational_set_decimal(fmpq_t value, slong digits, int exponent)
{
    fmpq_set_si(value, 10, 1);
    fmpq_pow_si(value, value, exponent);
    fmpq_mul_si(value, value, digits);
}

char *ps_plot_value_text(const PsPlot *plot, int parameter)
{
    char *digits = fmpq_get_str(NULL, 10, plot->values + parameter);
    char *text = g_strdup(digits);
    flint_free(digits);
    return text;
}
