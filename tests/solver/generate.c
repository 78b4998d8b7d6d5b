#include "generate.h"

static gboolean one_in(GRand *rand, int n)
{
    return g_rand_int_range(rand, 0, n) == 0;
}

static void append_term(GString *text, GRand *rand, const char *symbols, const char *constant)
{
    g_string_append_printf(text, "%c%d", g_rand_boolean(rand) ? '+' : '-',
                           one_in(rand, 3) ? g_rand_int_range(rand, 2, 4) : 1);
    const int degree = !*symbols || one_in(rand, 3) ? 0 : one_in(rand, 5) ? 2 : 1;
    for (int k = 0; k < degree; k++)
        g_string_append_printf(text, "*%c",
                               symbols[g_rand_int_range(rand, 0, (int)strlen(symbols))]);
    if (constant && one_in(rand, 4))
        g_string_append_printf(text, "*%s", constant);
}

/* Short, and often zero, so that special cases abound. */
static void append_entry(GString *text, GRand *rand, const char *symbols, const char *constant)
{
    g_string_append(text, "(0");
    for (int terms = g_rand_int_range(rand, 0, 4); terms > 0; terms -= 1 + g_rand_boolean(rand))
        append_term(text, rand, symbols, constant);
    g_string_append_c(text, ')');
}

static void append_assumptions(GString *text, GRand *rand, const char *parameters)
{
    if (!*parameters || !one_in(rand, 5))
        return;
    g_string_append_printf(text, "assume: %c^%d %s ", parameters[0], g_rand_int_range(rand, 1, 3),
                           g_rand_boolean(rand) ? "=" : "!=");
    append_entry(text, rand, parameters, NULL);
    g_string_append_c(text, '\n');
}

char *random_problem(ParasolOptions *options, guint32 seed)
{
    static const PsTask tasks[] = {PS_TASK_SOLVE, PS_TASK_SOLVE, PS_TASK_RANK,
                                   PS_TASK_EIGEN, PS_TASK_SMITH, PS_TASK_HERMITE};
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    const PsTask task = tasks[seed % G_N_ELEMENTS(tasks)];
    const gboolean linear = task == PS_TASK_SOLVE || task == PS_TASK_RANK;
    const gboolean has_x = !linear && task != PS_TASK_EIGEN;
    const int count = one_in(rand, 20) ? 0 : g_rand_int_range(rand, 1, linear ? 5 : 4);
    g_autofree char *parameters = g_strndup("abcd", (gsize)count);
    g_autofree char *symbols = g_strconcat(parameters, has_x ? "xx" : "", NULL);
    const char *constant = !one_in(rand, 8) ? NULL : g_rand_boolean(rand) ? "I" : "sqrt(2)";
    const int limit = (linear ? 6 : 5) - (count > 2);
    const int rows = g_rand_int_range(rand, 1, limit);
    const int columns =
        task == PS_TASK_EIGEN || one_in(rand, 3) ? rows : g_rand_int_range(rand, 1, limit);
    *options = (ParasolOptions){.raw = rows * columns <= 9 && one_in(rand, 6),
                                .transforms = rows * columns <= 9 && one_in(rand, 2),
                                .seed = seed};

    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "task: %s\n%s", ps_task_name(task), has_x ? "variable: x\n" : "");
    append_assumptions(text, rand, parameters);
    const gsize header = text->len;
    g_string_append(text, "matrix:\n");
    for (int k = 0; k < rows * columns; k++) {
        append_entry(text, rand, symbols, constant);
        if (count > 0 && one_in(rand, 40))
            g_string_append_printf(text, "/(%c+%d)", parameters[count - 1],
                                   g_rand_int_range(rand, 0, 2));
        g_string_append(text, (k + 1) % columns ? ", " : "\n");
    }
    if (linear && rows * columns <= 9 && one_in(rand, 4) && strstr(text->str + header, "*a"))
        g_string_insert(text, (gssize)header, "variable: a\n");
    const gboolean homogeneous = one_in(rand, 3);
    for (int i = 0; task == PS_TASK_SOLVE && i < rows; i++) {
        g_string_append(text, i ? ", " : "rhs: ");
        if (homogeneous)
            g_string_append_c(text, '0');
        else
            append_entry(text, rand, symbols, constant);
    }
    return g_string_free(g_string_append_c(text, '\n'), FALSE);
}

static void add_multiple(char **into, const char *factor, const char *other)
{
    g_autofree char *old = *into;
    *into = g_strdup_printf("%s+%s*(%s)", old, factor, other);
}

char *disguise(const char *const *entries, int n, const char *symbols, gboolean similar,
               guint32 seed)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    g_assert(n > 1);
    g_auto(GStrv) m = g_new0(char *, (gsize)n *n + 1);
    for (int k = 0; k < n * n; k++)
        m[k] = g_strdup(entries[k]);
    for (int step = 0; step < n + 1; step++) {
        const int i = step % n, j = (i + g_rand_int_range(rand, 1, n)) % n;
        g_autoptr(GString) factor = g_string_new("(");
        append_term(factor, rand, step % 2 ? symbols : "", NULL);
        g_string_append_c(factor, ')');
        for (int k = 0; k < n; k++)
            add_multiple(&m[i * n + k], factor->str, m[j * n + k]);
        g_string_prepend(factor, similar ? "(-1)*" : "2*");
        for (int k = 0; k < n; k++)
            add_multiple(&m[k * n + j], factor->str, m[k * n + i]);
    }
    GString *text = g_string_new(NULL);
    for (int k = 0; k < n * n; k++)
        g_string_append_printf(text, "%s%s", m[k], (k + 1) % n ? ", " : "\n");
    return g_string_free(text, FALSE);
}

char *kms_rows(int n)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            const char *diagonal = i == 0 || i == n - 1 ? "1" : "rho^2+1";
            g_string_append(text, i == j ? diagonal : ABS(i - j) == 1 ? "-rho" : "0");
            g_string_append(text, j + 1 < n ? ", " : "\n");
        }
    }
    return g_string_free(text, FALSE);
}
