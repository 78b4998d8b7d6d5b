/* One line of progress on standard error, if that is a terminal. */
#pragma once

#include "parasol.h"

typedef struct {
    gint64 start;
    gboolean shown;
} PsProgress;

/* Makes the solver report to `progress`, which must outlive the run. */
void ps_progress_begin(PsProgress *progress, ParasolOptions *options);
/* Wipes the line. */
void ps_progress_end(PsProgress *progress);
