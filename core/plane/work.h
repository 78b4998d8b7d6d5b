/* Keeps the plane's algebra cancellable and bounded.
 *
 * Each step pays its estimated cost beforehand. Once the work has stopped, functions return early
 * with results that are safe to free but mean nothing, so whoever began it checks `stopped` at the
 * end. Costs are estimates and never times, so the same input always gives the same picture.
 */
#pragma once

#include <gio/gio.h>

/* A unit is about a nanosecond. */
#define PS_WORK_BUDGET 4e10

typedef struct {
    GCancellable *cancellable; /* or NULL */
    double budget;
    gboolean stopped;
} PsWork;

static inline PsWork ps_work_begin(GCancellable *cancellable)
{
    return (PsWork){cancellable, PS_WORK_BUDGET, FALSE};
}

/* Half of what is left, so that one hopeless part leaves some for the others. Add back whatever
 * the part does not use. */
static inline PsWork ps_work_take_half(PsWork *all)
{
    all->budget /= 2;
    return *all;
}

/* Whether a step of this cost may go ahead. */
static inline gboolean ps_work_spend(PsWork *work, double cost)
{
    if (cost > work->budget || g_cancellable_is_cancelled(work->cancellable))
        work->stopped = TRUE;
    else
        work->budget -= cost;
    return !work->stopped;
}
