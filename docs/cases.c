/* Prints every case of the problem in its argument:
 *     cc cases.c $(pkg-config --cflags --libs parasol) -o cases
 *     ./cases 'a*x + y = 1, x + a*y = 1'
 */
#include <parasol.h>
#include <stdio.h>

static char *describe(const char *text, GError **error)
{
    g_autoptr(ParasolProblem) problem = parasol_problem_parse(text, -1, "argument", error);
    if (!problem)
        return NULL;
    g_autoptr(ParasolOptions) options = parasol_options_new();
    parasol_options_set_timeout(options, 60);
    g_autoptr(ParasolResult) result = parasol_solve(problem, options, NULL, error);
    return result ? parasol_result_format(result, "text", error) : NULL;
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *cases = describe(argc > 1 ? argv[1] : "", &error);
    if (!cases) {
        fprintf(stderr, "%s\n", error->message);
        return 1;
    }
    fputs(cases, stdout);
    return 0;
}
