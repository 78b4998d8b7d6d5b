#include "model/runner.h"

#include <malloc.h>

#include "io/read/compile.h"
#include "model/work.h"

/* Milliseconds from the last key to the start of a run. */
#define TYPING_PAUSE 300

struct _PsRunner {
    GObject parent;
    PsSheet *sheet;
    gboolean transforms;
    PsRunState state;
    GTimer *clock;
    guint pause;
    GCancellable *run;  /* cancelled when nothing that the run yields is wanted any more */
    GCancellable *stop; /* cancelled also when its partial result is wanted */

    PsDiagnostics *diagnostics;
    GStrv names;
    PsOutline *outline;
    gboolean current;
    /* One result is outlined at a time, and only the newest one waits. */
    gboolean outlining;
    ParasolResult *waiting;
};

G_DEFINE_FINAL_TYPE(PsRunner, ps_runner, G_TYPE_OBJECT)

enum {
    CHECKED,
    OUTLINED,
    PROGRESSED,
    N_SIGNALS
};
static guint signals[N_SIGNALS];

static void set_state(PsRunner *self, PsRunState state)
{
    self->state = state;
    if (state != PS_RUN_SOLVING)
        g_timer_stop(self->clock);
    g_signal_emit(self, signals[PROGRESSED], 0);
}

/* Third step: lay a result out. */

typedef struct {
    ParasolResult *result;
    PsOutline *outline;
} Outlining;

static void outline_next(PsRunner *self);

static void outlining_clear(Outlining *job)
{
    parasol_result_unref(job->result);
    g_clear_pointer(&job->outline, ps_outline_unref);
}

static void outlining_run(Outlining *job, GCancellable *cancellable)
{
    job->outline = ps_outline_new(job->result);
#ifdef __GLIBC__
    /* Otherwise the heap of each thread stays as large as the hardest problem made it. */
    if (job->result->stop != PS_STOP_RUNNING)
        malloc_trim(0);
#endif
}

static void outlining_done(PsRunner *self, Outlining *job)
{
    g_clear_pointer(&self->outline, ps_outline_unref);
    self->outline = g_steal_pointer(&job->outline);
    self->current = TRUE;
    self->outlining = FALSE;
    g_signal_emit(self, signals[OUTLINED], 0);
    set_state(self, job->result->stop == PS_STOP_RUNNING ? PS_RUN_SOLVING : PS_RUN_DONE);
    outline_next(self);
}

static void outline_next(PsRunner *self)
{
    if (self->outlining || !self->waiting)
        return;
    Outlining *job = g_new0(Outlining, 1);
    job->result = g_steal_pointer(&self->waiting);
    self->outlining = TRUE;
    PS_WORK(self, self->run, job, outlining_run, outlining_done, outlining_clear);
}

static void offer_result(PsRunner *self, ParasolResult *result)
{
    g_clear_pointer(&self->waiting, parasol_result_unref);
    self->waiting = parasol_result_ref(result);
    outline_next(self);
}

/* Second step: solve. */

typedef struct {
    PsRunner *runner; /* may be gone once `run` is cancelled */
    GCancellable *run;
    guint n_offered;
} Solving;

static void on_progress(ParasolResult *so_far, gpointer data)
{
    Solving *job = data;
    if (g_cancellable_is_cancelled(job->run) || so_far->regimes->len == job->n_offered)
        return;
    job->n_offered = so_far->regimes->len;
    offer_result(job->runner, so_far);
}

static void fail(PsRunner *self, const GError *error)
{
    ps_diagnostics_add(self->diagnostics, PS_DIAGNOSTIC_ERROR, (PsPosition){0},
                       g_strdup(error->message));
    g_signal_emit(self, signals[CHECKED], 0);
    set_state(self, PS_RUN_FAILED);
}

static void on_solved(GObject *source, GAsyncResult *async_result, gpointer data)
{
    g_autofree Solving *job = data;
    g_autoptr(GCancellable) run = job->run;
    g_autoptr(GError) error = NULL;
    g_autoptr(ParasolResult) result = parasol_solve_finish(async_result, &error);
    if (g_cancellable_is_cancelled(run))
        return;
    if (result)
        offer_result(job->runner, result);
    else
        fail(job->runner, error);
}

static void solve(PsRunner *self, ParasolProblem *problem)
{
    Solving *job = g_new(Solving, 1);
    *job = (Solving){self, g_object_ref(self->run), 0};
    gboolean has_transforms = problem->task == PS_TASK_EIGEN || problem->task == PS_TASK_SMITH;
    g_autoptr(ParasolOptions) options = parasol_options_new();
    parasol_options_set_transforms(options, self->transforms && has_transforms);
    parasol_options_set_progress(options, on_progress, job);
    parasol_solve_async(problem, options, self->stop, on_solved, job);
}

/* First step: compile. */

typedef struct {
    PsDocument *document;
    PsDiagnostics *diagnostics;
    GStrv names;
    ParasolProblem *problem;
} Checking;

static void checking_clear(Checking *job)
{
    ps_document_free(job->document);
    g_ptr_array_unref(job->diagnostics);
    g_strfreev(job->names);
    g_clear_pointer(&job->problem, parasol_problem_unref);
}

static void checking_run(Checking *job, GCancellable *cancellable)
{
    job->problem = ps_document_compile(job->document, "", job->diagnostics, NULL);
    if (!job->problem) {
        job->names = ps_document_list_names(job->document);
        return;
    }
    const PsRing *ring = job->problem->ring;
    job->names = g_new0(char *, ring->n_parameters + 1);
    for (int i = 0; i < ring->n_parameters; i++)
        job->names[i] = g_strdup(ring->names[i]);
}

static void checking_done(PsRunner *self, Checking *job)
{
    g_ptr_array_unref(self->diagnostics);
    self->diagnostics = g_ptr_array_ref(job->diagnostics);
    g_strfreev(self->names);
    self->names = g_steal_pointer(&job->names);
    g_signal_emit(self, signals[CHECKED], 0);
    if (job->problem)
        solve(self, job->problem);
    else
        set_state(self, PS_RUN_FAILED);
}

static void start(gpointer data)
{
    PsRunner *self = data;
    const PsStep *step = ps_sheet_get_step(self->sheet);
    self->pause = 0;
    if (!ps_step_is_readable(step)) {
        /* Without a reading yet, the sheet will change once more. */
        if (step->reading) {
            g_ptr_array_set_size(self->diagnostics, 0);
            g_signal_emit(self, signals[CHECKED], 0);
            set_state(self, PS_RUN_FAILED);
        }
        return;
    }
    Checking *job = g_new0(Checking, 1);
    job->document = ps_document_copy(step->document);
    job->diagnostics = ps_diagnostics_new();
    ps_work_renew(&self->stop);
    PS_WORK(self, ps_work_renew(&self->run), job, checking_run, checking_done, checking_clear);
    g_timer_start(self->clock);
    set_state(self, PS_RUN_SOLVING);
}

static void drop_run(PsRunner *self)
{
    g_clear_handle_id(&self->pause, g_source_remove);
    ps_work_drop(&self->run);
    ps_work_drop(&self->stop);
    g_clear_pointer(&self->waiting, parasol_result_unref);
    self->outlining = FALSE;
    self->current = FALSE;
}

static void schedule(PsRunner *self, guint delay)
{
    drop_run(self);
    self->pause = g_timeout_add_once(delay, start, self);
    set_state(self, PS_RUN_WAITING);
}

static void on_changed(PsRunner *self)
{
    gboolean edited = ps_sheet_can_undo(self->sheet) || ps_sheet_can_redo(self->sheet);
    schedule(self, edited ? TYPING_PAUSE : 0);
}

static void on_replaced(PsRunner *self)
{
    g_clear_pointer(&self->outline, ps_outline_unref);
    schedule(self, 0);
    g_signal_emit(self, signals[OUTLINED], 0);
}

static void dispose(GObject *object)
{
    PsRunner *self = PS_RUNNER(object);
    drop_run(self);
    g_clear_object(&self->sheet);
    G_OBJECT_CLASS(ps_runner_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    PsRunner *self = PS_RUNNER(object);
    g_timer_destroy(self->clock);
    g_ptr_array_unref(self->diagnostics);
    g_strfreev(self->names);
    g_clear_pointer(&self->outline, ps_outline_unref);
    G_OBJECT_CLASS(ps_runner_parent_class)->finalize(object);
}

static void ps_runner_class_init(PsRunnerClass *klass)
{
    static const char *const names[N_SIGNALS] = {"checked", "outlined", "progressed"};
    G_OBJECT_CLASS(klass)->dispose = dispose;
    G_OBJECT_CLASS(klass)->finalize = finalize;
    for (int i = 0; i < N_SIGNALS; i++)
        signals[i] = g_signal_new(names[i], PS_TYPE_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void ps_runner_init(PsRunner *self)
{
    self->clock = g_timer_new();
    self->diagnostics = ps_diagnostics_new();
    self->names = g_new0(char *, 1);
}

PsRunner *ps_runner_new(PsSheet *sheet)
{
    PsRunner *self = g_object_new(PS_TYPE_RUNNER, NULL);
    self->sheet = g_object_ref(sheet);
    g_signal_connect_object(sheet, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(sheet, "replaced", G_CALLBACK(on_replaced), self, G_CONNECT_SWAPPED);
    ps_runner_restart(self);
    return self;
}

void ps_runner_restart(PsRunner *self)
{
    schedule(self, 0);
}

void ps_runner_stop(PsRunner *self)
{
    g_cancellable_cancel(self->stop);
}

void ps_runner_set_transforms(PsRunner *self, gboolean transforms)
{
    self->transforms = transforms;
    ps_runner_restart(self);
}

PsRunState ps_runner_get_state(PsRunner *self)
{
    return self->state;
}

double ps_runner_get_seconds(PsRunner *self)
{
    return g_timer_elapsed(self->clock, NULL);
}

PsOutline *ps_runner_get_outline(PsRunner *self)
{
    return self->outline;
}

gboolean ps_runner_is_current(PsRunner *self)
{
    return self->current && self->outline;
}

const PsDiagnostics *ps_runner_get_diagnostics(PsRunner *self)
{
    return self->diagnostics;
}

const char *const *ps_runner_get_names(PsRunner *self)
{
    return (const char *const *)self->names;
}
