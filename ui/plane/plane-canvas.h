/* Draws the model's picture, and turns the pointer and the keys into changes of the model. */
#pragma once

#include <gtk/gtk.h>

#include "plane/plane-model.h"

#define PS_TYPE_PLANE_CANVAS (ps_plane_canvas_get_type())
G_DECLARE_FINAL_TYPE(PsPlaneCanvas, ps_plane_canvas, PS, PLANE_CANVAS, GtkWidget)

void ps_plane_canvas_set_model(PsPlaneCanvas *self, PsPlaneModel *model);
/* About the middle. Factors above 1 show more. */
void ps_plane_canvas_zoom(PsPlaneCanvas *self, double factor);
