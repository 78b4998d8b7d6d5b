/* One row of the regime tree: its colour, its new constraint and its outcome. */
#pragma once

#include <gtk/gtk.h>

#include "model/folding.h"

#define PS_TYPE_TREE_ROW (ps_tree_row_get_type())
G_DECLARE_FINAL_TYPE(PsTreeRow, ps_tree_row, PS, TREE_ROW, GtkWidget)

/* The row must be the child of a list item. Its expander activates "tree.toggle" with `index`. */
void ps_tree_row_show(PsTreeRow *self, const PsFolding *folding, int index);
