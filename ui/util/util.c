#include "util/util.h"

#include <glib/gi18n-lib.h>

void ps_toast(GtkWidget *widget, const char *text)
{
    gtk_widget_activate_action(widget, "win.toast", "s", text);
}

void ps_alert(GtkWidget *widget, const char *heading, const char *body)
{
    g_autofree char *valid = g_utf8_make_valid(body, -1);
    GtkWidget *dialog =
        adw_message_dialog_new(GTK_WINDOW(gtk_widget_get_root(widget)), heading, valid);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    gtk_window_present(GTK_WINDOW(dialog));
}

void ps_set_css_class(GtkWidget *widget, const char *name, gboolean present)
{
    if (present)
        gtk_widget_add_css_class(widget, name);
    else
        gtk_widget_remove_css_class(widget, name);
}

void ps_set_accessible_label(gpointer widget, const char *label)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                   -1);
}

void ps_name_icon_buttons(GtkWidget *widget)
{
    const char *tooltip = gtk_widget_get_tooltip_text(widget);
    if (tooltip && GTK_IS_BUTTON(widget) && gtk_button_get_icon_name(GTK_BUTTON(widget)))
        ps_set_accessible_label(widget, tooltip);
    if (GTK_IS_MENU_BUTTON(widget)) {
        /* The focus goes to the toggle inside. */
        const char *label = gtk_menu_button_get_label(GTK_MENU_BUTTON(widget));
        const char *name = tooltip ? tooltip : label;
        if (name) {
            ps_set_accessible_label(widget, name);
            ps_set_accessible_label(gtk_widget_get_first_child(widget), name);
        }
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        ps_name_icon_buttons(child);
}

void ps_remove_children(GtkBox *box)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(box)));)
        gtk_box_remove(box, child);
}

gboolean ps_editable_show(GtkEditable *editable, const char *text)
{
    g_autofree char *shown = g_strdup(gtk_editable_get_text(editable));
    if (g_str_equal(g_strstrip(shown), text))
        return FALSE;
    gtk_editable_set_text(editable, text);
    return TRUE;
}

void ps_action_set_enabled(gpointer map, const char *name, gboolean enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), enabled);
}

void ps_action_set_state(gpointer map, const char *name, GVariant *state)
{
    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), state);
}
