#include "solver/context.h"

#include "algebra/cramer.h"
#include "algebra/factor.h"
#include "algebra/ideal.h"
#include "algebra/work.h"
#include "solver/tasks/tasks.h"

PsHoles *ps_problem_holes(const ParasolProblem *problem)
{
    PsHoles *holes = ps_holes_copy(problem->except);
    for (guint i = 0; i < problem->divisors->len; i++)
        ps_holes_add_poly(holes, ps_polys_at(problem->divisors, i));
    return holes;
}

PsMatrix *ps_problem_pencil(const ParasolProblem *problem)
{
    const PsMatrix *m = problem->matrix;
    if (problem->task != PS_TASK_EIGEN)
        return ps_matrix_ref(m);
    g_autoptr(PsPoly) symbol = ps_poly_new_symbol(m->ring, m->ring->variable);
    g_autoptr(PsFraction) lambda = ps_fraction_new(symbol, NULL);
    PsMatrix *pencil = ps_matrix_new(m->ring, m->rows, m->columns);
    for (int i = 0; i < m->rows; i++) {
        for (int j = 0; j < m->columns; j++)
            ps_matrix_take(pencil, i, j,
                           i == j ? ps_fraction_sub(lambda, ps_matrix_at(m, i, j))
                                  : ps_fraction_neg(ps_matrix_at(m, i, j)));
    }
    return pencil;
}

static void read_exclusions(PsContext *context)
{
    g_autoptr(PsHoles) typed = ps_problem_holes(context->problem);
    for (guint i = 0; i < typed->len; i++) {
        g_autoptr(PsPolys) hole = ps_ideal_without_constants(ps_holes_at(typed, i));
        if (hole->len == 1)
            ps_polys_include_factors(context->nonzero, ps_polys_at(hole, 0));
        else
            ps_holes_add(context->excluded, hole);
    }
    for (guint i = 0; i < context->nonzero->len; i++)
        ps_holes_add_poly(context->excluded, ps_polys_at(context->nonzero, i));
}

static const PsTaskClass *class_of(PsTask task)
{
    switch (task) {
    case PS_TASK_EIGEN:
        return &ps_eigen_task;
    case PS_TASK_SMITH:
        return &ps_smith_task;
    case PS_TASK_HERMITE:
        return &ps_hermite_task;
    default:
        return &ps_linear_task;
    }
}

static guint64 digest_of(const PsContext *context)
{
    g_autoptr(PsPolys) all = ps_polys_join(context->problem->zero, context->nonzero);
    for (int i = 0; i < context->tableau->rows; i++)
        ps_polys_extend(all, ps_tableau_row(context->tableau, i));
    for (guint i = 0; i < context->excluded->len; i++)
        ps_polys_extend(all, ps_holes_at(context->excluded, i));
    return ps_random_from(all, 0).state;
}

PsContext *ps_context_new(const ParasolProblem *problem, const ParasolOptions *options)
{
    PsContext *context = g_new(PsContext, 1);
    *context = (PsContext){.problem = problem,
                           .task = class_of(problem->task),
                           .options = *options,
                           .nonzero = ps_polys_new(),
                           .excluded = ps_holes_new()};
    context->matrix = ps_problem_pencil(problem);
    context->tableau = ps_tableau_from_matrices(context->matrix, problem->rhs);
    context->cleared = ps_tableau_to_matrix(context->tableau, 0, context->matrix->columns);
    if (problem->rhs)
        context->cleared_rhs = ps_tableau_to_matrix(context->tableau, context->matrix->columns, 1);
    read_exclusions(context);
    if (ps_work_current())
        ps_work_current()->digest = digest_of(context);
    if (problem->task == PS_TASK_EIGEN) {
        g_autoptr(PsPoly) determinant = ps_determinant(context->tableau);
        g_autoptr(PsPoly) stripped = ps_poly_strip(determinant, context->nonzero);
        context->characteristic = ps_poly_factors(stripped);
    }
    return context;
}

void ps_context_free(PsContext *context)
{
    ps_matrix_unref(context->matrix);
    ps_matrix_unref(context->cleared);
    ps_matrix_unref(context->cleared_rhs);
    ps_tableau_free(context->tableau);
    g_ptr_array_unref(context->nonzero);
    g_ptr_array_unref(context->excluded);
    g_clear_pointer(&context->characteristic, g_ptr_array_unref);
    g_free(context);
}

PsVarieties *ps_context_decompose(const PsContext *context, const PsVariety *within,
                                  const PsPolys *equations, const PsPolys *nonzero)
{
    PsVarieties *components = ps_decompose(within, equations, nonzero ? nonzero : context->nonzero);
    for (guint i = components->len; i-- > 0;) {
        if (ps_variety_in_holes(g_ptr_array_index(components, i), context->excluded))
            g_ptr_array_remove_index(components, i);
    }
    return components;
}

PsVarieties *ps_context_roots(const PsContext *context)
{
    g_autoptr(PsVariety) space = ps_variety_new_space(context->problem->ring);
    return ps_context_decompose(context, space, context->problem->zero, NULL);
}
