/* Solves a sheet shortly after each edit, dropping the job before it.
 *
 * Signals:
 *   "checked": the diagnostics and the names are those of the present document.
 *   "outlined": there is another outline, or none any more.
 *   "progressed": the state has changed, or whether the outline is current.
 */
#pragma once

#include "model/outline.h"
#include "model/sheet.h"

typedef enum {
    PS_RUN_WAITING, /* for typing to stop */
    PS_RUN_SOLVING,
    PS_RUN_DONE,   /* or stopped */
    PS_RUN_FAILED, /* the diagnostics say why */
} PsRunState;

#define PS_TYPE_RUNNER (ps_runner_get_type())
G_DECLARE_FINAL_TYPE(PsRunner, ps_runner, PS, RUNNER, GObject)

PsRunner *ps_runner_new(PsSheet *sheet);

void ps_runner_restart(PsRunner *self);
/* Ends the run with what is proved. */
void ps_runner_stop(PsRunner *self);
void ps_runner_set_transforms(PsRunner *self, gboolean transforms);

PsRunState ps_runner_get_state(PsRunner *self);
/* How long the run has taken, or took. */
double ps_runner_get_seconds(PsRunner *self);
/* The last good result, or NULL. It is current unless the sheet has changed since. */
PsOutline *ps_runner_get_outline(PsRunner *self);
gboolean ps_runner_is_current(PsRunner *self);
const PsDiagnostics *ps_runner_get_diagnostics(PsRunner *self);
const char *const *ps_runner_get_names(PsRunner *self);
