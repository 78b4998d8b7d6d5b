/* Compiles the LaTeX export with pdflatex. */
#include "run.h"

#include <string.h>

static const char HOSTILE_TITLE[] =
    "title: 50% of a_b & c#d \\input{x} $ ^ ~ { <é ő ß> \"αΩ\" ≠ x² 中文 🙂 "
    "Wwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwww\n";

/* TeX reports whatever sticks out of the margins as an overfull box. */
static void assert_compiles(const char *source)
{
    write_file("out.tex", source);
    g_auto(Run) run = run_program(
        "pdflatex", "-interaction=batchmode -halt-on-error -no-shell-escape out.tex", NULL);
    g_autofree char *log = read_file("out.log");
    if (run.status != 0 || strstr(log, "Overfull") || strstr(log, "Missing character"))
        g_error("%s", g_utf8_make_valid(log, -1));
}

static void assert_document_compiles(const char *options, const char *problem)
{
    g_autofree char *words = g_strconcat("--format latex ", options, NULL);
    g_auto(Run) run = run_cli(words, problem);
    g_assert_cmpint(run.status, ==, 0);
    assert_compiles(run.out);
}

static void test_example(gconstpointer path)
{
    g_autofree char *quoted = g_shell_quote(path);
    g_autofree char *options = g_strconcat("--with-plane ", quoted, NULL);
    assert_document_compiles(options, NULL);
}

static void test_hostile_text(void)
{
    g_autofree char *problem = g_strconcat(
        HOSTILE_TITLE, "unknowns: x_a_b, end_\nmatrix:\nΔt*é, k_on\nomicron*par_1_, ",
        "a_very_long_name_of_a_parameter_that_goes_on_and_on_and_on_and_on_and_on_and_on_and_on_",
        "and_on\nrhs: 0, 0\n", NULL);
    assert_document_compiles("-", problem);

    g_auto(Run) text = run_program("pdftotext", "out.pdf -", NULL);
    assert_holds(text.out, "50% of a");
    assert_holds(text.out, "& c#d \\input{x}");
}

static void test_long_formulas(void)
{
    assert_document_compiles("-", "matrix:\n(a + b + c)^14 + 7^300\nrhs: 1\n");
    assert_document_compiles("-", "matrix:\n1\nrhs: (a + b + c + 1)^30 + 2\n");
    assert_document_compiles("--transforms --eigenvectors -",
                             "task: eigen\nmatrix:\n1, (a + 2)^20 + 1\n1, 0\n");
}

static void test_large_problem(void)
{
    g_autoptr(GString) problem = g_string_new("matrix:\n");
    for (int i = 0; i < 70; i++) {
        for (int j = 0; j < 70; j++)
            g_string_append_printf(problem, "%d*(a - %d)%s", i == j, i, j < 69 ? ", " : "\n");
    }
    assert_document_compiles("-", problem->str);
}

static void test_fragment(void)
{
    g_autofree char *problem = g_strconcat(
        HOSTILE_TITLE, "task: eigen\nmatrix:\n(a + 1)^5 + 1, 1, 0\n0, a^2 + a + 1, 1\n1, 0, 1/a\n",
        NULL);
    g_auto(Run) run = run_cli("--format latex-fragment -", problem);
    g_assert_true(g_str_has_prefix(run.out, "% Needs \\usepackage{amsmath,longtable}\n"));
    g_autofree char *source = g_strconcat(
        "\\documentclass[12pt]{article}\\usepackage{amsmath,longtable}\\begin{document}\n", run.out,
        run.out, "\\end{document}\n", NULL);
    assert_compiles(source);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_example("/latex/the-example-fits-the-page/", test_example);
    g_test_add_func("/latex/titles-and-names-stay-text", test_hostile_text);
    g_test_add_func("/latex/long-formulas-are-broken", test_long_formulas);
    g_test_add_func("/latex/large-matrices-and-tables-go-on-over-pages", test_large_problem);
    g_test_add_func("/latex/a-fragment-fits-a-plain-article", test_fragment);
    return run_tests();
}
