/* The colours of regimes, which the tree, the plane and the exports share. */
#pragma once

#include "solver/result.h"

typedef struct {
    double red, green, blue; /* from 0 to 1 */
} PsColour;

/* A regime with no equation of its own is grey, and a ramification has the colour of its host.
 * `dark` asks for the shade that suits a dark background. */
PsColour ps_regime_colour(const ParasolResult *result, int id, gboolean dark);

static inline PsColour ps_colour_from_hex(guint rgb)
{
    return (PsColour){(rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0};
}
