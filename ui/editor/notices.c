#include "editor/notices.h"

#include <glib/gi18n-lib.h>

#include "editor/places.h"
#include "util/util.h"

#define MAX_SHOWN 6

struct _PsNotices {
    AdwBin parent;
    GtkBox *list;
    PsDiagnostics *diagnostics;
};

G_DEFINE_FINAL_TYPE(PsNotices, ps_notices, ADW_TYPE_BIN)

static guint visit_signal;

static void on_visit(GtkWidget *widget, const char *action, GVariant *index)
{
    g_autoptr(PsDiagnostics) list = g_ptr_array_ref(PS_NOTICES(widget)->diagnostics);
    g_signal_emit(widget, visit_signal, 0, ps_diagnostics_at(list, g_variant_get_uint32(index)));
}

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

static GtkWidget *new_label(const char *text)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                        PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "hexpand", TRUE, "max-width-chars", 20,
                        NULL);
}

static void add_choice(GtkBox *choices, const char *label, const char *action)
{
    GtkWidget *button = gtk_button_new_with_label(label);
    gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
    gtk_widget_add_css_class(button, "small");
    gtk_box_append(choices, button);
}

static GtkWidget *new_choices(PsDiagnosticKind kind)
{
    GtkWidget *choices = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_widget_add_css_class(choices, "choices");
    if (kind == PS_DIAGNOSTIC_UNKNOWNS) {
        add_choice(GTK_BOX(choices), _("Choose the Unknowns…"), "edit.choose-unknowns");
    } else {
        add_choice(GTK_BOX(choices), _("They Are Labels"), "edit.header(true)");
        add_choice(GTK_BOX(choices), _("They Are Entries"), "edit.header(false)");
    }
    return choices;
}

static void add_notice(PsNotices *self, guint index, gboolean by_line)
{
    const PsDiagnostic *diagnostic = ps_diagnostics_at(self->diagnostics, index);
    gboolean error = ps_diagnostic_is_error(diagnostic);
    g_autofree char *text = describe(diagnostic, by_line);

    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    GtkWidget *icon =
        gtk_image_new_from_icon_name(error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
    gtk_widget_set_valign(icon, GTK_ALIGN_START);
    gtk_box_append(GTK_BOX(content), icon);
    gtk_box_append(GTK_BOX(content), new_label(text));

    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "child", content, "has-frame", FALSE, "action-target",
                     g_variant_new_uint32(index), "action-name", "notices.visit", NULL);
    ps_set_accessible_label(button, text);

    GtkWidget *notice = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_widget_add_css_class(notice, error ? "fault" : "doubt");
    gtk_box_append(GTK_BOX(notice), button);
    if (diagnostic->kind == PS_DIAGNOSTIC_UNKNOWNS || diagnostic->kind == PS_DIAGNOSTIC_HEADER)
        gtk_box_append(GTK_BOX(notice), new_choices(diagnostic->kind));
    gtk_box_append(self->list, notice);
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
    gtk_widget_class_bind_template_child(widget_class, PsNotices, list);
    gtk_widget_class_install_action(widget_class, "notices.visit", "u", on_visit);
}

static void ps_notices_init(PsNotices *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void ps_notices_set(PsNotices *self, const PsDiagnostics *diagnostics, gboolean by_line)
{
    g_autoptr(PsDiagnostics) old = self->diagnostics;
    self->diagnostics = g_ptr_array_ref((PsDiagnostics *)diagnostics);
    ps_remove_children(self->list);
    for (guint i = 0; i < MIN(diagnostics->len, MAX_SHOWN); i++)
        add_notice(self, i, by_line);
    if (diagnostics->len > MAX_SHOWN) {
        guint rest = diagnostics->len - MAX_SHOWN;
        g_autofree char *text = g_strdup_printf(
            g_dngettext(GETTEXT_PACKAGE, "%u more message", "%u more messages", rest), rest);
        gtk_box_append(self->list, gtk_label_new(text));
    }
    gtk_widget_set_visible(GTK_WIDGET(self), diagnostics->len > 0);
}
