#include "util/focus-keeper.h"

typedef struct {
    GtkWindow *window;
    GtkWidget *fallback;
    GtkWidget *last;     /* weak; outside any popover */
    GSignalGroup *focus; /* follows the widget with the focus */
    guint check;
} Keeper;

static void check_focus(gpointer data)
{
    Keeper *keeper = data;
    GtkWidget *focus = gtk_window_get_focus(keeper->window);
    keeper->check = 0;
    if (!gtk_widget_get_mapped(GTK_WIDGET(keeper->window)) ||
        (focus && gtk_widget_get_mapped(focus)))
        return;
    if (keeper->last && GTK_IS_TEXT(keeper->last) && gtk_widget_get_mapped(keeper->last))
        gtk_text_grab_focus_without_selecting(GTK_TEXT(keeper->last));
    else if (!keeper->last || !gtk_widget_get_mapped(keeper->last) ||
             !gtk_widget_grab_focus(keeper->last))
        gtk_widget_grab_focus(keeper->fallback);
}

static void queue_check(Keeper *keeper)
{
    if (!keeper->check)
        keeper->check = g_idle_add_once(check_focus, keeper);
}

static void on_focus_changed(Keeper *keeper)
{
    GtkWidget *focus = gtk_window_get_focus(keeper->window);
    g_signal_group_set_target(keeper->focus, focus);
    if (focus && gtk_widget_get_native(focus) == GTK_NATIVE(keeper->window))
        g_set_weak_pointer(&keeper->last, focus);
    queue_check(keeper);
}

static void keeper_free(gpointer data)
{
    Keeper *keeper = data;
    g_clear_handle_id(&keeper->check, g_source_remove);
    g_clear_weak_pointer(&keeper->last);
    g_object_unref(keeper->focus);
    g_free(keeper);
}

void ps_keep_focus(GtkWindow *window, GtkWidget *fallback)
{
    Keeper *keeper = g_new(Keeper, 1);
    *keeper = (Keeper){window, fallback, NULL, g_signal_group_new(GTK_TYPE_WIDGET), 0};
    g_signal_group_connect_swapped(keeper->focus, "unmap", G_CALLBACK(queue_check), keeper);
    g_signal_connect_swapped(window, "notify::focus-widget", G_CALLBACK(on_focus_changed), keeper);
    g_object_set_data_full(G_OBJECT(window), "focus-keeper", keeper, keeper_free);
}
