/* The bar above the plane: its axes, its layers and its zoom. */
#pragma once

#include <gtk/gtk.h>

#include "plane/plane-model.h"

#define PS_TYPE_PLANE_CONTROLS (ps_plane_controls_get_type())
G_DECLARE_FINAL_TYPE(PsPlaneControls, ps_plane_controls, PS, PLANE_CONTROLS, GtkBox)

void ps_plane_controls_set_model(PsPlaneControls *self, PsPlaneModel *model);
