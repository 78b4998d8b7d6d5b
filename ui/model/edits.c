#include "model/edits.h"

#include "io/read/compile.h"

static void fill_rhs(PsDocument *document, const char *text)
{
    for (int row = 0; row < ps_document_rows(document); row++)
        ps_document_set(document, PS_RHS(row), text);
}

static void fill_matrix(PsDocument *document, const char *diagonal)
{
    for (int row = 0; row < ps_document_rows(document); row++)
        for (int column = 0; column < ps_document_columns(document); column++)
            ps_document_set(document, PS_CELL(row, column), row == column ? diagonal : "0");
}

PsDocument *ps_edit_new_system(int size)
{
    PsDocument *document = ps_document_new(size, size);
    fill_matrix(document, "0");
    ps_edit_set_task(document, PS_TASK_SOLVE);
    return document;
}

PsTask ps_edit_get_task(const PsDocument *document)
{
    g_autofree char *name = g_ascii_strdown(ps_document_get(document, PS_SLOT(PS_FIELD_TASK)), -1);
    PsTask task;
    if (ps_task_from_name(&task, name))
        return task;
    return ps_document_has_rhs(document) ? PS_TASK_SOLVE : PS_TASK_RANK;
}

static gboolean needs_variable(PsTask task)
{
    return task == PS_TASK_SMITH || task == PS_TASK_HERMITE;
}

static void choose_variable(PsDocument *document)
{
    static const char *const usual[] = {"lambda", "x", "s", "z", "t"};
    g_auto(GStrv) names = ps_document_list_names(document);
    const char *choice = names[0] ? names[0] : "x";
    for (int i = G_N_ELEMENTS(usual) - 1; i >= 0; i--)
        if (g_strv_contains((const char *const *)names, usual[i]))
            choice = usual[i];
    ps_document_set(document, PS_SLOT(PS_FIELD_VARIABLE), choice);
}

void ps_edit_set_task(PsDocument *document, PsTask task)
{
    /* The variable means something else to the other tasks. */
    if (needs_variable(task) != needs_variable(ps_edit_get_task(document)))
        ps_document_set(document, PS_SLOT(PS_FIELD_VARIABLE), NULL);
    ps_document_set(document, PS_SLOT(PS_FIELD_TASK), ps_task_name(task));

    if (task == PS_TASK_SOLVE && !ps_document_has_rhs(document))
        fill_rhs(document, "0");
    if (needs_variable(task) && !*ps_document_get(document, PS_SLOT(PS_FIELD_VARIABLE)))
        choose_variable(document);
}

gboolean ps_edit_is_augmented(const PsDocument *document)
{
    return ps_edit_get_task(document) == PS_TASK_SOLVE && ps_document_has_rhs(document);
}

gboolean ps_edit_set_augmented(PsDocument *document, gboolean augmented)
{
    if (augmented && ps_document_columns(document) > 1)
        fill_rhs(document, NULL);
    if (!(augmented ? ps_document_split_rhs(document) : ps_document_join_rhs(document)))
        return FALSE;
    ps_edit_set_task(document, augmented ? PS_TASK_SOLVE : PS_TASK_RANK);
    return TRUE;
}

void ps_edit_fill_zero(PsDocument *document)
{
    fill_matrix(document, "0");
    if (ps_edit_get_task(document) == PS_TASK_SOLVE)
        fill_rhs(document, "0");
}

void ps_edit_fill_identity(PsDocument *document)
{
    fill_matrix(document, "1");
}

static gboolean upper_triangle_is_blank(const PsDocument *document)
{
    for (int row = 0; row < ps_document_rows(document); row++) {
        for (int column = row + 1; column < ps_document_columns(document); column++) {
            const char *text = ps_document_get(document, PS_CELL(row, column));
            if (*text && !g_str_equal(text, "0"))
                return FALSE;
        }
    }
    return TRUE;
}

void ps_edit_mirror(PsDocument *document)
{
    gboolean upwards = upper_triangle_is_blank(document);
    int size = MIN(ps_document_rows(document), ps_document_columns(document));
    for (int i = 0; i < size; i++) {
        for (int j = i + 1; j < size; j++) {
            PsSlot upper = PS_CELL(i, j), lower = PS_CELL(j, i);
            ps_document_set(document, upwards ? upper : lower,
                            ps_document_get(document, upwards ? lower : upper));
        }
    }
}

void ps_edit_paste(PsDocument *document, const PsDocument *source)
{
    PsTask task = ps_edit_get_task(document);
    gboolean whole_problem = *ps_document_get(source, PS_SLOT(PS_FIELD_TASK)) != '\0';
    if (whole_problem || ps_document_has_rhs(source) || task == PS_TASK_SOLVE)
        task = ps_edit_get_task(source);
    ps_edit_set_task(document, task);

    /* The title and the assumptions spoke of the matrix that is now gone. */
    ps_document_set(document, PS_SLOT(PS_FIELD_TITLE), NULL);
    ps_document_set(document, PS_SLOT(PS_FIELD_ASSUME), NULL);
    ps_document_set(document, PS_SLOT(PS_FIELD_VARIABLE), NULL);
    ps_document_paste(document, source);
    ps_edit_set_task(document, task);
}

gboolean ps_edit_paste_rhs(PsDocument *document, const PsDocument *source)
{
    int rows = ps_document_rows(source), columns = ps_document_columns(source);
    if (ps_document_has_rhs(source) || MIN(rows, columns) > 1 ||
        rows * columns != ps_document_rows(document))
        return FALSE;
    for (int i = 0; i < rows * columns; i++)
        ps_document_set(document, PS_RHS(i),
                        ps_document_get(source, PS_CELL(i / columns, i % columns)));
    return TRUE;
}
