/* Lists the reader's errors and warnings, with buttons for the guesses that can be corrected.
 *
 * Signals:
 *   "visit" (const PsDiagnostic *): the user wants to go to its place.
 */
#pragma once

#include <adwaita.h>

#include "io/read/diagnostic.h"

#define PS_TYPE_NOTICES (ps_notices_get_type())
G_DECLARE_FINAL_TYPE(PsNotices, ps_notices, PS, NOTICES, AdwBin)

/* `by_line` gives places as lines of text rather than as cells. */
void ps_notices_set(PsNotices *self, const PsDiagnostics *diagnostics, gboolean by_line);
