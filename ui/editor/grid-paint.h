/* Paints a document as an augmented matrix. */
#pragma once

#include "editor/grid-layout.h"

typedef struct {
    GtkWidget *widget;
    const PsGridLayout *layout;
    const PsDocument *document;
    const PsDiagnostics *diagnostics;
    const PsGridCursor *cursor; /* the text of its cell is left to the entry that lies there */
    graphene_rect_t visible;    /* only the cells in this area are painted */
} PsGridScene;

void ps_grid_paint(const PsGridScene *scene, GtkSnapshot *snapshot);
