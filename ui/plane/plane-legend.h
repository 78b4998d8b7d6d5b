/* The legend as a list. Activating the row of a regime selects it. */
#pragma once

#include <adwaita.h>

#include "plane/plane-model.h"

#define PS_TYPE_PLANE_LEGEND (ps_plane_legend_get_type())
G_DECLARE_FINAL_TYPE(PsPlaneLegend, ps_plane_legend, PS, PLANE_LEGEND, AdwBin)

void ps_plane_legend_set_model(PsPlaneLegend *self, PsPlaneModel *model);
