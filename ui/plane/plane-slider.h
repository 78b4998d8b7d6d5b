/* Sets one fixed parameter: by a slider with exact steps, or by typing any rational number. */
#pragma once

#include <gtk/gtk.h>

#include "plane/plane-model.h"

#define PS_TYPE_PLANE_SLIDER (ps_plane_slider_get_type())
G_DECLARE_FINAL_TYPE(PsPlaneSlider, ps_plane_slider, PS, PLANE_SLIDER, GtkBox)

/* `names` keeps the sliders' labels equally wide. */
GtkWidget *ps_plane_slider_new(PsPlaneModel *model, int parameter, GtkSizeGroup *names);
