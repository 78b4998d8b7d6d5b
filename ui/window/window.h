/* The main window: the editor, the cases and the plane of one problem. */
#pragma once

#include <adwaita.h>

#define PS_TYPE_WINDOW (ps_window_get_type())
G_DECLARE_FINAL_TYPE(PsWindow, ps_window, PS, WINDOW, AdwApplicationWindow)

/* Holds a system of zeros. */
PsWindow *ps_window_new(GtkApplication *application, GSettings *settings);
/* A window with the unsaved work of one that crashed; NULL if there is no more of that. */
PsWindow *ps_window_new_recovered(GtkApplication *application, GSettings *settings);

/* These two first ask about unsaved changes. `name` is that of a file in data/examples. */
void ps_window_open_file(PsWindow *self, GFile *file);
void ps_window_open_example(PsWindow *self, const char *name);

void ps_window_install_shortcuts(GtkApplication *application);
