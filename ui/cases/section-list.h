/* Shows the sections that a query yields, once a worker thread has them. */
#pragma once

#include <gtk/gtk.h>

#include "model/query.h"

#define PS_TYPE_SECTION_LIST (ps_section_list_get_type())
G_DECLARE_FINAL_TYPE(PsSectionList, ps_section_list, PS, SECTION_LIST, GtkBox)

/* The old sections stay for a moment, so that a quick answer replaces them without a flicker. */
void ps_section_list_load(PsSectionList *self, PsQueryFunc func, PsQuery query);
gboolean ps_section_list_is_loading(PsSectionList *self);
/* Also cancels the query. */
void ps_section_list_clear(PsSectionList *self);
