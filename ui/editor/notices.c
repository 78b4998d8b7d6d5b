#include "editor/notices.h"

#include <glib/gi18n-lib.h>

#include "editor/places.h"
#include "util/util.h"

struct _PsNotices {
    GtkBox parent;
    GtkWidget *message_button;
    GtkImage *icon;
    GtkLabel *message;
    GtkWidget *footer, *unknowns_choice, *header_choice, *next;
    PsDiagnostics *diagnostics;
    gboolean by_line;
    guint shown;
};

G_DEFINE_FINAL_TYPE(PsNotices, ps_notices, GTK_TYPE_BOX)

static guint visit_signal;

static char *describe(const PsDiagnostic *diagnostic, gboolean by_line)
{
    g_autofree char *place = by_line && diagnostic->position.line > 0
                                 ? g_strdup_printf(_("Line %d"), diagnostic->position.line)
                                 : ps_place_name(diagnostic->slot);
    if (place) /* Translators: a place, such as "Row 1, column 2", and what is wrong there. */
        return g_strdup_printf(_("%s: %s"), place, diagnostic->message);
    g_autofree char *first = g_utf8_strup(diagnostic->message, 1);
    gboolean plain = g_ascii_isalpha(diagnostic->message[0]) && diagnostic->message[1] != ' ';
    return plain ? g_strconcat(first, diagnostic->message + 1, NULL)
                 : g_strdup(diagnostic->message);
}

static void show_notice(PsNotices *self, guint index)
{
    const PsDiagnostic *diagnostic = ps_diagnostics_at(self->diagnostics, index);
    gboolean error = ps_diagnostic_is_error(diagnostic);
    g_autofree char *text = describe(diagnostic, self->by_line);
    self->shown = index;
    ps_set_css_class(GTK_WIDGET(self), "fault", error);
    gtk_image_set_from_icon_name(self->icon,
                                 error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
    gtk_label_set_text(self->message, text);
    ps_set_accessible_label(self->message_button, text);

    /* Translators: a button that shows the next of several messages. */
    g_autofree char *count = g_strdup_printf(_("%u of %u ›"), index + 1, self->diagnostics->len);
    gboolean more = self->diagnostics->len > 1;
    gboolean unknowns =
        diagnostic->kind == PS_DIAGNOSTIC_UNKNOWNS || diagnostic->kind == PS_DIAGNOSTIC_NONLINEAR;
    gboolean header = diagnostic->kind == PS_DIAGNOSTIC_HEADER;
    gtk_button_set_label(GTK_BUTTON(self->next), count);
    gtk_widget_set_visible(self->next, more);
    gtk_widget_set_visible(self->unknowns_choice, unknowns);
    gtk_widget_set_visible(self->header_choice, header);
    gtk_widget_set_visible(self->footer, more || unknowns || header);
}

static void on_next(PsNotices *self)
{
    show_notice(self, (self->shown + 1) % self->diagnostics->len);
}

static void on_visit(PsNotices *self)
{
    g_autoptr(PsDiagnostics) list = g_ptr_array_ref(self->diagnostics);
    g_signal_emit(self, visit_signal, 0, ps_diagnostics_at(list, self->shown));
}

static void finalize(GObject *object)
{
    g_clear_pointer(&PS_NOTICES(object)->diagnostics, g_ptr_array_unref);
    G_OBJECT_CLASS(ps_notices_parent_class)->finalize(object);
}

static void ps_notices_class_init(PsNoticesClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    visit_signal = g_signal_new("visit", PS_TYPE_NOTICES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_POINTER);
    gtk_widget_class_set_css_name(widget_class, "notices");
    gtk_widget_class_set_template_from_resource(widget_class, PS_RESOURCE("editor/notices.ui"));
    gtk_widget_class_bind_template_child(widget_class, PsNotices, message_button);
    gtk_widget_class_bind_template_child(widget_class, PsNotices, icon);
    gtk_widget_class_bind_template_child(widget_class, PsNotices, message);
    gtk_widget_class_bind_template_child(widget_class, PsNotices, footer);
    gtk_widget_class_bind_template_child(widget_class, PsNotices, unknowns_choice);
    gtk_widget_class_bind_template_child(widget_class, PsNotices, header_choice);
    gtk_widget_class_bind_template_child(widget_class, PsNotices, next);
    gtk_widget_class_bind_template_callback(widget_class, on_next);
    gtk_widget_class_bind_template_callback(widget_class, on_visit);
}

static void ps_notices_init(PsNotices *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void ps_notices_set(PsNotices *self, const PsDiagnostics *diagnostics, gboolean by_line)
{
    g_clear_pointer(&self->diagnostics, g_ptr_array_unref);
    self->diagnostics = g_ptr_array_ref((PsDiagnostics *)diagnostics);
    self->by_line = by_line;
    gtk_widget_set_visible(GTK_WIDGET(self), diagnostics->len > 0);
    if (diagnostics->len > 0)
        show_notice(self, 0);
}
