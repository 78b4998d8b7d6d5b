#include "io/write/solution.h"

#include "io/write/factors.h"
#include "io/write/formula.h"
#include "io/write/section.h"

/* Beyond this many characters, dividing a basis vector costs gcds and helps no reader. */
#define MAX_DIVIDED_SIZE 1500

char **ps_unknown_names(const ParasolProblem *problem)
{
    static const char *const stems[] = {"x", "u", "v", "w", NULL};
    if (problem->unknowns)
        return g_strdupv(problem->unknowns);
    return ps_fresh_names(problem->ring, stems, problem->matrix->columns, NULL);
}

static gboolean is_alone_in_column(const PsMatrix *basis, int row, int column)
{
    for (int i = 0; i < basis->rows; i++) {
        if (ps_fraction_is_zero(ps_matrix_at(basis, i, column)) == (i == row))
            return FALSE;
    }
    return TRUE;
}

static slong size_of(PsFraction *const *entries, int n)
{
    slong size = 0;
    for (int i = 0; i < n; i++)
        size += ps_poly_size(entries[i]->num) + ps_poly_size(entries[i]->den);
    return size;
}

/* The unknown that can stand for this basis vector, or -1. Best is one that the particular solution
 * leaves at zero, then one with a number for its entry, then the last. */
static int free_column(const PsAnswer *answer, int row, const PsSet *set)
{
    const PsMatrix *basis = answer->nullspace;
    const gsize first = (gsize)row * (gsize)basis->columns;
    const gboolean small = size_of(basis->entries + first, basis->columns) +
                               size_of(answer->solution->entries, basis->columns) <=
                           MAX_DIVIDED_SIZE;
    int best = -1, best_merit = -1;
    for (int j = basis->columns - 1; j >= 0; j--) {
        const PsFraction *entry = ps_matrix_at(basis, row, j);
        const gboolean unshifted = ps_fraction_is_zero(ps_matrix_at(answer->solution, j, 0));
        const gboolean number = ps_poly_is_number(entry->num) && ps_poly_is_number(entry->den);
        const int merit = 2 * unshifted + number;
        if (merit <= best_merit || !(small || (unshifted && number)) ||
            !is_alone_in_column(basis, row, j) ||
            !ps_plainly_nonzero(entry->num, set->zero, set->except, NULL))
            continue;
        best = j;
        best_merit = merit;
    }
    return best;
}

static PsMatrix *copy_matrix(const PsMatrix *m)
{
    PsMatrix *copy = ps_matrix_new(m->ring, m->rows, m->columns);
    for (int i = 0; i < m->rows * m->columns; i++)
        ps_fraction_take(&copy->entries[i], ps_fraction_ref(m->entries[i]));
    return copy;
}

/* Scales a basis vector to have 1 in the column, and shifts the solution to have 0 there. */
static void make_free(PsMatrix *solution, PsMatrix *basis, int row, int column)
{
    g_autoptr(PsFraction) pivot = ps_fraction_ref(ps_matrix_at(basis, row, column));
    g_autoptr(PsFraction) shift = ps_fraction_ref(ps_matrix_at(solution, column, 0));
    for (int j = 0; j < basis->columns; j++) {
        if (ps_fraction_is_zero(ps_matrix_at(basis, row, j)))
            continue;
        ps_matrix_take(basis, row, j, ps_fraction_div(ps_matrix_at(basis, row, j), pivot));
        if (ps_fraction_is_zero(shift))
            continue;
        g_autoptr(PsFraction) step = ps_fraction_mul(shift, ps_matrix_at(basis, row, j));
        ps_matrix_take(solution, j, 0, ps_fraction_sub(ps_matrix_at(solution, j, 0), step));
    }
}

/* q times a symbol; a short numerator takes the symbol in, as in a x / 2. */
static PsExpr *multiple(const PsFraction *q, const PsExpr *symbol)
{
    g_autoptr(PsExpr) coefficient = ps_formula_fraction(q);
    const gboolean negative = coefficient->kind == PS_EXPR_NEGATIVE;
    const PsExpr *size = negative ? coefficient->children[0] : coefficient;
    const gboolean fraction = size->kind == PS_EXPR_FRACTION;
    PsExprs *factors = ps_exprs_new();
    g_ptr_array_add(factors, ps_expr_ref(fraction ? size->children[0] : size));
    g_ptr_array_add(factors, ps_expr_ref(symbol));
    PsExpr *term = ps_expr_product(factors);
    if (fraction)
        term = ps_expr_fraction(term, ps_expr_ref(size->children[1]));
    return negative ? ps_expr_negate(term) : term;
}

static PsExpr *value_of(const PsMatrix *solution, const PsMatrix *basis, const PsExprs *symbols,
                        int unknown)
{
    PsExprs *terms = ps_exprs_new();
    if (!ps_fraction_is_zero(ps_matrix_at(solution, unknown, 0)))
        ps_exprs_add_terms(terms, ps_formula_fraction(ps_matrix_at(solution, unknown, 0)));
    for (int k = 0; k < basis->rows; k++) {
        if (!ps_fraction_is_zero(ps_matrix_at(basis, k, unknown)))
            g_ptr_array_add(terms, multiple(ps_matrix_at(basis, k, unknown), symbols->pdata[k]));
    }
    return ps_expr_join(PS_EXPR_SUM, terms);
}

PsGeneralSolution *ps_general_solution_new(const ParasolProblem *problem, const PsAnswer *answer,
                                           const PsSet *set)
{
    static const char *const stems[] = {"t", "s", "r", "tau", NULL};
    PsGeneralSolution *general = g_new(PsGeneralSolution, 1);
    *general = (PsGeneralSolution){ps_unknown_names(problem), ps_exprs_new(), ps_exprs_new()};

    g_autoptr(PsMatrix) solution = copy_matrix(answer->solution);
    g_autoptr(PsMatrix) basis = copy_matrix(answer->nullspace);
    g_autofree int *columns = g_new0(int, basis->rows + 1);
    int n_new = 0;
    for (int k = 0; k < basis->rows; k++) {
        columns[k] = free_column(answer, k, set);
        if (columns[k] >= 0)
            make_free(solution, basis, k, columns[k]);
        else
            n_new++;
    }
    g_auto(GStrv) new_names = ps_fresh_names(problem->ring, stems, n_new, general->unknowns);
    for (int k = 0, used = 0; k < basis->rows; k++) {
        const char *name = columns[k] >= 0 ? general->unknowns[columns[k]] : new_names[used++];
        g_ptr_array_add(general->symbols, ps_expr_leaf(PS_EXPR_NAME, name));
    }
    for (int j = 0; j < solution->rows; j++)
        g_ptr_array_add(general->values, value_of(solution, basis, general->symbols, j));
    return general;
}

void ps_general_solution_free(PsGeneralSolution *general)
{
    g_strfreev(general->unknowns);
    g_ptr_array_unref(general->values);
    g_ptr_array_unref(general->symbols);
    g_free(general);
}

static gboolean is_free(const PsGeneralSolution *general, guint unknown)
{
    const PsExpr *value = general->values->pdata[unknown];
    return value->kind == PS_EXPR_NAME && g_str_equal(value->text, general->unknowns[unknown]);
}

PsExprs *ps_general_solution_equations(const PsGeneralSolution *general)
{
    PsExprs *lines = ps_exprs_new();
    for (guint j = 0; j < general->values->len; j++) {
        if (!is_free(general, j))
            ps_lines_define(lines, general->unknowns[j], ps_expr_ref(general->values->pdata[j]));
    }
    return lines;
}
