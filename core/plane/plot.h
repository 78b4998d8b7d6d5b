/* What a picture is to show: the axes, the values of the other parameters, and the layers. */
#pragma once

#include "solver/result.h"

typedef struct {
    double x0, x1, y0, y1;
} PsView;

typedef enum {
    PS_SHADING_NONE,
    PS_SHADING_REAL,    /* by the number of real eigenvalues */
    PS_SHADING_HURWITZ, /* where all real parts are negative */
    PS_SHADING_SCHUR,   /* where all eigenvalues are inside the unit circle */
} PsShading;

typedef struct {
    PsRing *ring;
    int axes[2];            /* parameters; the second is -1 for a line, and both if there is none */
    fmpq *values;           /* one for each parameter; those of the axes are not used */
    gboolean complex_plane; /* for a line: its real and imaginary parts are the axes */
    gboolean ramifications;
    PsShading shading; /* for eigen */
    gboolean has_view; /* if not, the view frames the real features */
    PsView view;       /* with has_view, y0 == y1 leaves the vertical range to be fitted */
} PsPlot;

/* The first two parameters as axes, and the others at values where the slice is typical. */
PsPlot *ps_plot_new(const ParasolResult *result);
PsPlot *ps_plot_copy(const PsPlot *plot);
void ps_plot_free(PsPlot *plot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsPlot, ps_plot_free)
