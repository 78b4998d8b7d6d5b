/* Runs slow steps in worker threads, so that the window never waits for one. */
#pragma once

#include <gio/gio.h>

typedef void (*PsWorkFunc)(gpointer job, GCancellable *cancellable);
typedef void (*PsDoneFunc)(gpointer owner, gpointer job);

/* Calls `work` in a worker thread, which leaves its results in `job`. Then, in this thread, calls
 * `done` unless `cancellable` is cancelled, and frees the job with `clear` and g_free().
 * The owner is borrowed: it must cancel before it goes away. */
void ps_work_start(gpointer owner, GCancellable *cancellable, gpointer job, PsWorkFunc work,
                   PsDoneFunc done, GDestroyNotify clear);

#define PS_WORK(owner, cancellable, job, work, done, clear)                                        \
    ps_work_start(owner, cancellable, job, (PsWorkFunc)(work), (PsDoneFunc)(done),                 \
                  (GDestroyNotify)(clear))

/* Cancels and releases *slot, which may be NULL. */
void ps_work_drop(GCancellable **slot);
/* The same, then stores and lends a new cancellable. */
GCancellable *ps_work_renew(GCancellable **slot);
