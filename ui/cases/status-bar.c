#include "cases/status-bar.h"

#include <glib/gi18n-lib.h>

#include "util/util.h"

/* Shorter runs come and go without a spinner. */
#define LONG_SECONDS 0.4
#define TICK 200

struct _PsStatusBar {
    GtkBox parent;
    GtkLabel *summary;
    GtkLabel *state;
    GtkWidget *spinner, *stop, *again;
    PsRunner *runner;
    guint ticker;
};

G_DEFINE_FINAL_TYPE(PsStatusBar, ps_status_bar, GTK_TYPE_BOX)

static char *format_duration(double seconds)
{
    if (seconds < 1) /* Translators: milliseconds. */
        return g_strdup_printf(_("%d ms"), MAX(1, (int)(seconds * 1000)));
    if (seconds < 60) /* Translators: seconds. */
        return g_strdup_printf(_("%.1f s"), seconds);
    /* Translators: minutes and seconds. */
    return g_strdup_printf(_("%d min %d s"), (int)seconds / 60, (int)seconds % 60);
}

static char *describe_progress(PsRunner *runner)
{
    double seconds = ps_runner_get_seconds(runner);
    if (seconds < 1)
        return g_strdup(_("Solving…"));
    g_autofree char *time = format_duration(seconds);
    const PsOutline *outline = ps_runner_get_outline(runner);
    if (!ps_runner_is_current(runner)) /* Translators: %s is a time, such as "2.5 s". */
        return g_strdup_printf(outline ? _("Solving for %s; the result below is out of date")
                                       : _("Solving for %s"),
                               time);
    guint cases = outline->result->regimes->len;
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "Solving for %s; %u case so far",
                                       "Solving for %s; %u cases so far", cases),
                           time, cases);
}

static char *describe_state(PsRunner *runner)
{
    const PsOutline *outline = ps_runner_get_outline(runner);
    g_autofree char *time = format_duration(ps_runner_get_seconds(runner));
    switch (ps_runner_get_state(runner)) {
    case PS_RUN_FAILED:
        return g_strdup(outline ? _("Out of date: the problem has an error")
                                : _("The problem has an error"));
    case PS_RUN_DONE:
        return g_strdup_printf(parasol_result_is_complete(outline->result)
                                   ? _("Every case, solved in %s")
                                   : _("Incomplete: stopped after %s"),
                               time);
    case PS_RUN_SOLVING:
        return describe_progress(runner);
    default:
        return g_strdup(_("Solving…"));
    }
}

static gboolean update(gpointer data)
{
    PsStatusBar *self = data;
    PsRunState state = ps_runner_get_state(self->runner);
    const PsOutline *outline = ps_runner_get_outline(self->runner);
    gboolean busy = state == PS_RUN_SOLVING && ps_runner_get_seconds(self->runner) > LONG_SECONDS;
    gboolean partial = state == PS_RUN_DONE && !parasol_result_is_complete(outline->result);

    g_autofree char *text = describe_state(self->runner);
    gtk_label_set_text(self->state, text);
    gtk_label_set_text(self->summary, outline ? outline->summary : _("No result yet"));
    ps_set_css_class(GTK_WIDGET(self), "attention", partial || state == PS_RUN_FAILED);
    gtk_widget_set_visible(self->spinner, busy);
    gtk_widget_set_visible(self->stop, busy);
    gtk_widget_set_visible(self->again, partial);
    return G_SOURCE_CONTINUE;
}

static void on_progressed(PsStatusBar *self)
{
    if (ps_runner_get_state(self->runner) != PS_RUN_SOLVING)
        g_clear_handle_id(&self->ticker, g_source_remove);
    else if (!self->ticker)
        self->ticker = g_timeout_add(TICK, update, self);
    ps_set_css_class(GTK_WIDGET(self->summary), "stale", !ps_runner_is_current(self->runner));
    update(self);
}

static void dispose(GObject *object)
{
    PsStatusBar *self = PS_STATUS_BAR(object);
    g_clear_handle_id(&self->ticker, g_source_remove);
    g_clear_object(&self->runner);
    G_OBJECT_CLASS(ps_status_bar_parent_class)->dispose(object);
}

static void ps_status_bar_class_init(PsStatusBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(widget_class, PS_RESOURCE("cases/status-bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, PsStatusBar, summary);
    gtk_widget_class_bind_template_child(widget_class, PsStatusBar, state);
    gtk_widget_class_bind_template_child(widget_class, PsStatusBar, spinner);
    gtk_widget_class_bind_template_child(widget_class, PsStatusBar, stop);
    gtk_widget_class_bind_template_child(widget_class, PsStatusBar, again);
}

static void ps_status_bar_init(PsStatusBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void ps_status_bar_attach(PsStatusBar *self, PsRunner *runner)
{
    self->runner = g_object_ref(runner);
    g_signal_connect_object(runner, "progressed", G_CALLBACK(on_progressed), self,
                            G_CONNECT_SWAPPED);
    on_progressed(self);
}
