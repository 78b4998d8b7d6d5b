/* What a button of the palette types. */
#pragma once

#include <glib.h>

typedef struct {
    char *text; /* replaces the selection */
    int caret;  /* where typing goes on, in characters from its start */
} PsSnippet;

/* In `pattern`, `@` stands for the selection, in parentheses if it needs them, and `|` for the
 * caret. `before` and `after` are the characters around the selection, or 0; a name or number does
 * not run into them. */
PsSnippet ps_snippet_expand(const char *pattern, gunichar before, const char *selection,
                            gunichar after);
