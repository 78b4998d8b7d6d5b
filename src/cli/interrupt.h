/* Ctrl+C and SIGTERM cancel the step that is running; a second one ends the program. */
#pragma once

#include <gio/gio.h>

/* Starts a step, and lends its cancellable until the next. That is also cancelled at `deadline`, a
 * monotonic time, unless it is 0. The first call must come before any thread is started. */
GCancellable *ps_interrupt_begin_step(gint64 deadline);

/* Gives the signals back their usual meaning. */
void ps_interrupt_end(void);
