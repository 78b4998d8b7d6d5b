#include "solver/problem.h"

G_DEFINE_QUARK(parasol_error, parasol_error)

static const char *const task_names[] = {"solve", "rank", "eigen", "smith", "hermite"};

const char *ps_task_name(PsTask task)
{
    return task_names[task];
}

gboolean ps_task_from_name(PsTask *task, const char *name)
{
    for (guint i = 0; i < G_N_ELEMENTS(task_names); i++) {
        if (g_ascii_strcasecmp(name, task_names[i]) == 0) {
            *task = (PsTask)i;
            return TRUE;
        }
    }
    return FALSE;
}

ParasolProblem *ps_problem_new(PsTask task, const PsRing *ring)
{
    ParasolProblem *problem = g_atomic_rc_box_new0(ParasolProblem);
    problem->task = task;
    problem->ring = ps_ring_ref(ring);
    problem->distinguished = PS_DISTINGUISHED_AUTO;
    problem->zero = ps_polys_new();
    problem->except = ps_holes_new();
    problem->divisors = ps_polys_new();
    return problem;
}

ParasolProblem *parasol_problem_ref(ParasolProblem *problem)
{
    return g_atomic_rc_box_acquire(problem);
}

static void problem_clear(gpointer data)
{
    ParasolProblem *problem = data;
    g_free(problem->title);
    ps_matrix_unref(problem->matrix);
    ps_matrix_unref(problem->rhs);
    g_strfreev(problem->unknowns);
    g_ptr_array_unref(problem->zero);
    g_ptr_array_unref(problem->except);
    g_ptr_array_unref(problem->divisors);
    ps_ring_unref(problem->ring);
}

void parasol_problem_unref(ParasolProblem *problem)
{
    g_atomic_rc_box_release_full(problem, problem_clear);
}
