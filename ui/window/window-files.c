/* New, Open and Save, and the question about unsaved changes that guards them. */
#include "window/window-private.h"

#include <glib/gi18n-lib.h>

#include "io/read/save.h"
#include "model/edits.h"
#include "model/work.h"
#include "util/util.h"

static void set_sequel(PsWindow *self, PsSequel sequel, const char *argument)
{
    self->sequel = sequel;
    g_free(self->sequel_argument);
    self->sequel_argument = g_strdup(argument);
}

static void run_sequel(PsWindow *self)
{
    g_autofree char *argument = g_steal_pointer(&self->sequel_argument);
    PsSequel sequel = self->sequel;
    self->sequel = NULL;
    if (sequel)
        sequel(self, argument);
}

/* Saving */

typedef struct {
    GApplication *application; /* held, so that it does not end in the middle of a write */
    PsDocument *document;
    guint serial;
    char *path;
    GError *error;
} Saving;

static void saving_run(Saving *job, GCancellable *cancellable)
{
    ps_document_save(job->document, job->path, &job->error);
}

static void saving_done(PsWindow *self, Saving *job)
{
    self->saving = FALSE;
    if (job->error) {
        ps_alert(GTK_WIDGET(self), _("Could Not Save the Problem"), job->error->message);
        return;
    }
    ps_sheet_mark_saved(self->sheet, job->serial, job->path);
    ps_window_set_recent(self, job->path, TRUE);
    if (!ps_sheet_is_modified(self->sheet))
        run_sequel(self);
}

static void saving_clear(Saving *job)
{
    g_application_release(job->application);
    ps_document_free(job->document);
    g_free(job->path);
    g_clear_error(&job->error);
}

static void save_to(PsWindow *self, const char *path, const char *argument)
{
    const PsStep *step = ps_sheet_get_step(self->sheet);
    Saving *job = g_new(Saving, 1);
    *job = (Saving){g_application_get_default(), ps_document_copy(step->document), step->serial,
                    g_strdup(path), NULL};
    g_application_hold(job->application);
    self->saving = TRUE;
    PS_WORK(self, self->lifetime, job, saving_run, saving_done, saving_clear);
}

/* Asks where, if `path` is NULL. */
static void save(PsWindow *self, const char *path)
{
    /* Two writes at once could end in either order. */
    if (self->saving)
        ps_toast(GTK_WIDGET(self), _("The last save has not finished yet"));
    else if (!ps_step_is_readable(ps_sheet_get_step(self->sheet)))
        ps_alert(GTK_WIDGET(self), _("Could Not Save the Problem"),
                 _("The text cannot be read, so the file would not open again. Correct the text, "
                   "or go back to the grid."));
    else if (path)
        save_to(self, path, NULL);
    else
        ps_window_choose_target(self, _("Save Problem"), "pls", save_to, NULL);
}

static void on_save(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    PsWindow *self = data;
    gboolean anew = g_str_equal(g_action_get_name(G_ACTION(action)), "save-as");
    set_sequel(self, NULL, NULL);
    save(self, anew ? NULL : ps_sheet_get_path(self->sheet));
}

static void on_settled(PsWindow *self, const char *response, GtkWindow *dialog)
{
    /* The dialog would look at its parent once more, after the sequel may have destroyed that. */
    gtk_window_set_transient_for(dialog, NULL);
    self->asking = FALSE;
    if (g_str_equal(response, "discard"))
        run_sequel(self);
    else if (g_str_equal(response, "save"))
        save(self, ps_sheet_get_path(self->sheet));
}

void ps_window_settle(PsWindow *self, PsSequel sequel, const char *argument)
{
    set_sequel(self, sequel, argument);
    if (!ps_sheet_is_modified(self->sheet)) {
        run_sequel(self);
        return;
    }
    /* A save that is under way runs the sequel when it ends. */
    if (self->asking || self->saving)
        return;
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(PS_RESOURCE("window/unsaved-dialog.ui"));
    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));
    self->asking = TRUE;
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_settled), self, G_CONNECT_SWAPPED);
    gtk_window_set_transient_for(dialog, GTK_WINDOW(self));
    gtk_window_present(dialog);
}

/* Loading */

static void load(PsWindow *self, PsDocument *document, PsReading *reading, const char *source)
{
    /* Save writes the .pls notation, which must not replace a spreadsheet or a script. */
    gboolean own_file = reading && reading->path && g_str_has_suffix(reading->path, ".pls");
    ps_work_drop(&self->opening);
    g_free(self->source_name);
    self->source_name = g_strdup(source);
    ps_sheet_load(self->sheet, document, reading, own_file ? reading->path : NULL);
    ps_plane_panel_reset(self->plane);
    ps_editor_start(self->editor);
    ps_window_fit_editor(self);
}

static void load_new(PsWindow *self, const char *argument)
{
    load(self, ps_edit_new_system(3), NULL, NULL);
}

static void load_example(PsWindow *self, const char *name)
{
    g_autofree char *resource = g_strconcat(PS_RESOURCE("examples/"), name, NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(resource, 0, NULL);
    g_return_if_fail(bytes != NULL);
    PsDocument *document =
        ps_document_read(g_bytes_get_data(bytes, NULL), -1, name, NULL, NULL, NULL);
    load(self, document, NULL, name);
}

static void on_file_read(gpointer owner, PsReading *reading)
{
    PsWindow *self = owner;
    ps_window_set_recent(self, reading->path, reading->document != NULL);
    if (reading->document) {
        load(self, ps_document_copy(reading->document), reading, reading->path);
        return;
    }
    ps_alert(GTK_WIDGET(self), _("Could Not Open the File"), reading->error->message);
    ps_reading_free(reading);
}

static void load_file(PsWindow *self, const char *path)
{
    ps_reading_start(ps_reading_new_file(path), self, ps_work_renew(&self->opening), on_file_read);
}

static void on_file_chosen(PsWindow *self, const char *path, const char *argument)
{
    ps_window_settle(self, load_file, path);
}

void ps_window_open_file(PsWindow *self, GFile *file)
{
    if (g_file_peek_path(file))
        ps_window_settle(self, load_file, g_file_peek_path(file));
    else
        ps_window_refuse_remote(self);
}

void ps_window_open_example(PsWindow *self, const char *name)
{
    ps_window_settle(self, load_example, name);
}

static void on_new(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    ps_window_settle(data, load_new, NULL);
}

static void on_open(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    ps_window_choose_file(data, on_file_chosen);
}

static void on_open_recent(GSimpleAction *action, GVariant *uri, gpointer data)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));
    ps_window_open_file(data, file);
}

static void on_open_example(GSimpleAction *action, GVariant *name, gpointer data)
{
    ps_window_open_example(data, g_variant_get_string(name, NULL));
}

static gboolean on_drop(PsWindow *self, const GValue *value)
{
    GSList *files = g_value_get_boxed(value);
    if (files)
        ps_window_open_file(self, files->data);
    return files != NULL;
}

void ps_window_add_file_actions(PsWindow *self)
{
    static const GActionEntry entries[] = {
        {.name = "new", .activate = on_new},
        {.name = "open", .activate = on_open},
        {.name = "open-recent", .activate = on_open_recent, .parameter_type = "s"},
        {.name = "open-example", .activate = on_open_example, .parameter_type = "s"},
        {.name = "save", .activate = on_save},
        {.name = "save-as", .activate = on_save},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);

    /* The capture phase comes before the entries, which would take a file for its name. */
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(target), GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}
