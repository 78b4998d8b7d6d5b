/* Buttons that type: the problem's parameters, Greek letters, powers and fractions. */
#pragma once

#include <gtk/gtk.h>

#define PS_TYPE_PALETTE (ps_palette_get_type())
G_DECLARE_FINAL_TYPE(PsPalette, ps_palette, PS, PALETTE, GtkBox)

void ps_palette_set_parameters(PsPalette *self, const char *const *names);
/* Where to type: a GtkEditable or a GtkTextView, which must outlive the palette's use. */
void ps_palette_set_target(PsPalette *self, GtkWidget *target);
