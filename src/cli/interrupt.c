#include "cli/interrupt.h"

#include <pthread.h>
#include <signal.h>
#include <unistd.h>

/* Tells the watcher that the step has changed. */
#define WAKE_SIGNAL SIGUSR1

/* A handler may not cancel, so the signals are blocked everywhere and one thread waits for them. */
static struct {
    GMutex lock;
    pthread_t thread;
    GCancellable *step; /* NULL before the first and after the last */
    gint64 deadline;
    gboolean interrupted;
} watcher;

static sigset_t watched_signals(void)
{
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    sigaddset(&signals, SIGTERM);
    sigaddset(&signals, WAKE_SIGNAL);
    return signals;
}

static int wait_for_signal(gint64 deadline)
{
    const sigset_t signals = watched_signals();
    const gint64 now = g_get_monotonic_time();
    const gint64 left = MAX(deadline - now, 0);
    const struct timespec limit = {left / G_USEC_PER_SEC, left % G_USEC_PER_SEC * 1000};
    return sigtimedwait(&signals, NULL, deadline ? &limit : NULL);
}

static void *watch(void *unused)
{
    g_mutex_lock(&watcher.lock);
    while (watcher.step) {
        const gint64 deadline = watcher.deadline;
        g_mutex_unlock(&watcher.lock);
        const int number = wait_for_signal(deadline);
        g_mutex_lock(&watcher.lock);

        const gboolean signalled = number == SIGINT || number == SIGTERM;
        if (signalled && watcher.interrupted)
            _exit(128 + number);
        watcher.interrupted |= signalled;
        if (signalled || (watcher.deadline && g_get_monotonic_time() >= watcher.deadline)) {
            watcher.deadline = 0;
            g_cancellable_cancel(watcher.step);
        }
    }
    g_mutex_unlock(&watcher.lock);
    return NULL;
}

GCancellable *ps_interrupt_begin_step(gint64 deadline)
{
    g_mutex_lock(&watcher.lock);
    g_autoptr(GCancellable) previous = watcher.step;
    watcher.step = g_cancellable_new();
    watcher.deadline = deadline;
    if (previous) {
        pthread_kill(watcher.thread, WAKE_SIGNAL);
    } else {
        const sigset_t signals = watched_signals();
        pthread_sigmask(SIG_BLOCK, &signals, NULL);
        if (pthread_create(&watcher.thread, NULL, watch, NULL) != 0)
            g_error("Cannot start a thread");
    }
    g_mutex_unlock(&watcher.lock);
    return watcher.step;
}

void ps_interrupt_end(void)
{
    g_mutex_lock(&watcher.lock);
    g_autoptr(GCancellable) last = g_steal_pointer(&watcher.step);
    if (last)
        pthread_kill(watcher.thread, WAKE_SIGNAL);
    g_mutex_unlock(&watcher.lock);
    if (!last)
        return;
    pthread_join(watcher.thread, NULL);
    const sigset_t signals = watched_signals();
    pthread_sigmask(SIG_UNBLOCK, &signals, NULL);
}
