/* GTK 4.8 can leave the focus in a menu that has closed, and the keyboard is then dead. */
#pragma once

#include <gtk/gtk.h>

/* From now on, gives a lost focus back to the widget that had it last, or else to `fallback`. */
void ps_keep_focus(GtkWindow *window, GtkWidget *fallback);
