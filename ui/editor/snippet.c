#include "editor/snippet.h"

static gboolean is_atom(const char *text)
{
    for (const char *p = text; *p; p = g_utf8_next_char(p))
        if (!g_unichar_isalnum(g_utf8_get_char(p)) && *p != '_' && *p != '.')
            return FALSE;
    return TRUE;
}

static gboolean is_operand_end(gunichar c)
{
    return g_unichar_isalnum(c) || c == ')';
}

PsSnippet ps_snippet_expand(const char *pattern, gunichar before, const char *selection,
                            gunichar after)
{
    GString *text = g_string_new(NULL);
    int caret = -1;
    if (g_unichar_isalpha(g_utf8_get_char(pattern)) && is_operand_end(before))
        g_string_append_c(text, '*');
    for (const char *p = pattern; *p; p++) {
        if (*p == '|')
            caret = g_utf8_strlen(text->str, -1);
        else if (*p != '@')
            g_string_append_c(text, *p);
        else if (is_atom(selection) || (p > pattern && p[-1] == '('))
            g_string_append(text, selection);
        else
            g_string_append_printf(text, "(%s)", selection);
    }
    if (caret < 0)
        caret = g_utf8_strlen(text->str, -1);
    if (is_atom(pattern) && g_unichar_isalnum(after))
        g_string_append_c(text, '*');
    return (PsSnippet){g_string_free(text, FALSE), caret};
}
