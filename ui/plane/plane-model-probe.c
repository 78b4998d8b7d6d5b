/* The model's probe. */
#include "plane/plane-model.h"

#include "model/work.h"

typedef struct {
    PsScene *scene;
    PsPick pick;
    PsViewport viewport;
    char *text; /* in place of the pick */
    gboolean by_user;
    PsProbe *probe;
    GError *error;
} Probing;

static void probing_run(Probing *job, GCancellable *cancellable)
{
    job->probe = job->text ? ps_probe_new_typed(job->scene, job->text, cancellable, &job->error)
                           : ps_probe_new(job->scene, &job->pick, &job->viewport, cancellable);
}

static void probing_clear(Probing *job)
{
    ps_scene_unref(job->scene);
    g_free(job->text);
    ps_probe_free(job->probe);
    g_clear_error(&job->error);
}

static void set_probe(PsPlaneModel *self, PsProbe *probe, const GError *error)
{
    ps_work_drop(&self->probing);
    ps_probe_free(self->probe);
    g_free(self->probe_error);
    self->probe = probe;
    self->probe_error = error ? g_strdup(error->message) : NULL;
    g_signal_emit_by_name(self, "probed");
}

/* A typed location may give other values to the fixed parameters. */
static void follow_values(PsPlaneModel *self, const PsPlot *typed)
{
    if (ps_plot_has_same_values(self->plot, typed))
        return;
    PsPlot *plot = ps_plot_copy(self->plot);
    for (int i = 0; i < plot->ring->n_parameters; i++) {
        if (ps_plot_is_fixed(plot, i))
            fmpq_set(plot->values + i, typed->values + i);
    }
    ps_plane_model_take_plot(self, plot);
}

static void probing_done(PsPlaneModel *self, Probing *job)
{
    set_probe(self, g_steal_pointer(&job->probe), job->by_user ? job->error : NULL);
    if (!self->probe || !job->by_user)
        return;
    if (self->probe->in_plane) {
        ps_plane_model_reveal(self, self->probe->at);
        follow_values(self, self->probe->plot);
    }
    ps_plane_model_choose(self, self->probe->owner);
}

static void start(PsPlaneModel *self, Probing probing)
{
    Probing *job = g_memdup2(&probing, sizeof probing);
    job->scene = ps_scene_ref(self->scene);
    job->viewport = self->viewport;
    PS_WORK(self, ps_work_renew(&self->probing), job, probing_run, probing_done, probing_clear);
}

void ps_plane_model_probe(PsPlaneModel *self, const PsPick *pick)
{
    if (!ps_plane_model_is_current(self))
        return;
    start(self, (Probing){.pick = *pick, .by_user = TRUE});
    ps_plane_model_choose(self, pick->owner);
}

void ps_plane_model_probe_text(PsPlaneModel *self, const char *text, gboolean by_user)
{
    if (self->scene)
        start(self, (Probing){.text = g_strdup(text), .by_user = by_user});
}

void ps_plane_model_clear_probe(PsPlaneModel *self)
{
    set_probe(self, NULL, NULL);
}
