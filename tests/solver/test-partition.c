/* The tidy partition is the one that a careful person would write. */
#include "check.h"
#include "generate.h"

#define THREE_PLANES "matrix:\na,1,1\n1,a,1\n1,1,a\n"

static void test_three_cases(void)
{
    g_autoptr(ParasolResult) result = must_solve(THREE_PLANES "rhs: 1,1,1", NULL);
    g_assert_cmpuint(result->regimes->len, ==, 3);
    for (int i = 0; i < 3; i++)
        assert_equals(ps_matrix_at(ps_result_regime(result, 1)->answer->solution, i, 0), "1/(a+2)");
    const PsAnswer *plane = regime_on(result, "a-1")->answer;
    g_assert_cmpint(plane->nullspace->rows, ==, 2);
    assert_equals(ps_matrix_at(plane->solution, 0, 0), "1");
    g_assert_false(regime_on(result, "a+2")->answer->consistent);
}

static void test_ramification(void)
{
    g_autoptr(ParasolResult) result = must_solve("matrix:\na, b\nrhs: 1", NULL);
    g_assert_cmpuint(result->regimes->len, ==, 3);
    const PsRegime *other = regime_at(result, "a=0,b=1");
    g_assert_false(other->intrinsic);
    g_assert_cmpint(other->host, ==, 1);
    assert_equals(ps_matrix_at(other->answer->solution, 1, 0), "1/b");
    g_assert_true(regime_at(result, "a=0,b=0")->intrinsic);
}

static void test_no_needless_ramification(void)
{
    g_autofree char *rows = kms_rows(6);
    g_autoptr(GString) kernel = g_string_new(rows);
    g_string_replace(kernel, "rho^2+1", "rho^2+m", 0);
    g_string_replace(kernel, "1", "m", 0);
    g_string_prepend(kernel, "task: solve\nmatrix:\n");
    const char *const problems[] = {
        kernel->str,
        "matrix:\na, b\nrhs: 0",
        "matrix:\na, 1-a\nrhs: 1",
        "matrix:\na, a+1, a^2\nrhs: 0",
        "matrix:\n1,1,1\na,b,c\na^2,b^2,c^2\nrhs: 1,k,k^2",
        "matrix:\na, 1\n1, b\nrhs: a, 1",
    };
    for (guint i = 0; i < G_N_ELEMENTS(problems); i++) {
        g_autoptr(ParasolResult) result = must_solve(problems[i], NULL);
        g_assert_cmpuint(result->regimes->len, ==, count_intrinsic(result));
    }
}

/* Euclid's algorithm would give one formula here, but with numbers of astronomical length. */
static void test_costly_formula(void)
{
    g_autoptr(ParasolResult) result =
        must_solve("matrix:\n7*a^30-5*a^11+3*a+2, 11*a^29+13*a^17-a^2+5\nrhs: 1", NULL);
    g_assert_cmpuint(count_intrinsic(result), ==, 1);
    g_assert_cmpuint(result->regimes->len, ==, 2);
}

static void test_tree(void)
{
    g_autoptr(ParasolResult) result = must_solve(THREE_PLANES "rhs: 1,b,1", NULL);
    g_assert_cmpint(ps_result_regime(result, 1)->parent, ==, 0);
    g_assert_cmpint(regime_at(result, "a=1,b=1")->parent, ==, regime_at(result, "a=1,b=0")->id);
    g_assert_cmpint(regime_at(result, "a=1,b=1")->dimension, ==, 0);
}

static void test_assumptions(void)
{
    g_autoptr(ParasolResult) none = must_solve("assume: a = 1, a^2 != 1\n" THREE_PLANES, NULL);
    g_assert_cmpuint(none->regimes->len, ==, 0);
    g_autoptr(ParasolResult) two = must_solve("assume: a^2 = 4\n" THREE_PLANES, NULL);
    g_assert_cmpuint(two->regimes->len, ==, 2);
    g_autoptr(ParasolResult) punctured =
        must_solve("assume: a != 0 or b != 0\nmatrix:\na, b", NULL);
    g_assert_cmpuint(punctured->regimes->len, ==, 1);
    g_autoptr(ParasolResult) divided = must_solve("matrix:\na^2/a", NULL);
    g_assert_cmpuint(divided->regimes->len, ==, 1);
}

static void test_constants(void)
{
    g_autoptr(ParasolResult) rational = must_solve("matrix:\na, b\n-b, a", NULL);
    g_assert_cmpuint(rational->regimes->len, ==, 3);
    g_autoptr(ParasolResult) complex = must_solve("matrix:\nI*a, b\n-I*b, a", NULL);
    g_assert_cmpuint(complex->regimes->len, ==, 4);
    g_autoptr(ParasolResult) dimer =
        must_solve("task: eigen\nmatrix:\nI*g, sqrt(2)\nsqrt(2), -I*g", NULL);
    g_autofree char *pattern = block_pattern(regime_on(dimer, "g-sqrt(2)"));
    g_assert_cmpstr(pattern, ==, "2");
}

static void test_returning_outcome(void)
{
    g_autoptr(ParasolResult) result =
        must_solve("task: smith\nvariable: x\nmatrix:\na*x+1\nb*x+1", NULL);
    g_assert_cmpuint(count_intrinsic(result), ==, 2);
    g_assert_cmpint(regime_at(result, "a=0,b=0")->host, ==, 1);
}

static void test_no_constant_preconditioner(void)
{
    const char *const matrices[] = {"x, x^2+1", "x+a, b*x^2+1", "x, -1, 0\na, x+b, 1",
                                    "x-a, 0, b\n0, x, 1\n0, 0, 0"};
    for (guint i = 0; i < G_N_ELEMENTS(matrices); i++) {
        g_autofree char *text =
            g_strconcat("task: smith\nvariable: x\nmatrix:\n", matrices[i], NULL);
        g_autoptr(ParasolResult) result = must_solve(text, &(ParasolOptions){.transforms = TRUE});
        g_assert_nonnull(ps_result_regime(result, 1)->answer->forms.v);
    }
}

static char *intrinsic_equations(const char *text, const ParasolOptions *options)
{
    g_autoptr(ParasolResult) result = must_solve(text, options);
    GString *all = g_string_new(NULL);
    for (guint id = 1; id <= count_intrinsic(result); id++) {
        const PsPolys *zero = ps_result_regime(result, (int)id)->set.zero;
        for (guint i = 0; i < zero->len; i++) {
            char *equation = fmpz_mpoly_get_str_pretty(ps_polys_at(zero, i)->p, NULL,
                                                       result->problem->ring->ctx);
            g_string_append_printf(all, "%s ", equation);
            flint_free(equation);
        }
        g_string_append_c(all, ';');
    }
    return g_string_free(all, FALSE);
}

static void test_any_variable(void)
{
    const char *const system = "matrix:\n1, b, a\na, b, c\n1, a*b, 1\nrhs: 1, a, b";
    const char *const variables[] = {"none", "a", "b", "c"};
    g_autofree char *expected = intrinsic_equations(system, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(variables); i++) {
        g_autofree char *text = g_strdup_printf("variable: %s\n%s", variables[i], system);
        g_autofree char *found = intrinsic_equations(text, &(ParasolOptions){.seed = i});
        g_assert_cmpstr(found, ==, expected);
        g_autoptr(ParasolResult) raw = must_solve(text, &(ParasolOptions){.raw = TRUE, .seed = i});
        g_assert_cmpuint(count_intrinsic(raw), ==, 0);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/partition/three-planes-have-three-cases", test_three_cases);
    g_test_add_func("/partition/a-change-of-formula-is-a-ramification", test_ramification);
    g_test_add_func("/partition/one-formula-serves-where-it-can", test_no_needless_ramification);
    g_test_add_func("/partition/a-formula-is-not-sought-at-any-cost", test_costly_formula);
    g_test_add_func("/partition/a-point-hangs-under-its-curve", test_tree);
    g_test_add_func("/partition/assumptions-and-divisors-narrow-it", test_assumptions);
    g_test_add_func("/partition/constants-split-components", test_constants);
    g_test_add_func("/partition/an-outcome-can-come-back", test_returning_outcome);
    g_test_add_func("/partition/wide-matrices-have-triangular-smith-forms",
                    test_no_constant_preconditioner);
    g_test_add_func("/partition/every-variable-and-seed-gives-the-same", test_any_variable);
    return finish_tests();
}
