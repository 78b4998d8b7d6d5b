/* Root isolation, resultants and the zero test, against FLINT's own slower routines. */
#include "plane/complex-roots.h"
#include "plane/isolate.h"
#include "plane/zeros.h"
#include "support.h"

static PsRing *plane_ring(void)
{
    const fmpz two = 2;
    return ps_ring_new((const char *const[]){"x", "y", NULL}, "t", &two, 1);
}

/* Products of small factors have repeated, rational and dyadic roots. */
static PsUnivariate *random_product(GRand *random)
{
    PsUnivariate *f = ps_univariate_new();
    g_auto(PsIntPoly) factor = {0};
    fmpz_poly_one(f);
    for (int n = g_rand_int_range(random, 1, 7); n > 0; n--) {
        fmpz_poly_zero(factor);
        const int degree = g_rand_int_range(random, 1, 4);
        for (int i = 0; i <= degree; i++)
            fmpz_poly_set_coeff_si(factor, i, g_rand_int_range(random, i < degree ? -6 : 1, 7));
        fmpz_poly_mul(f, f, factor);
    }
    return f;
}

static slong count_distinct(const PsUnivariate *f, gboolean real)
{
    g_auto(PsIntPoly) part = {0};
    fmpz_poly_derivative(part, f);
    fmpz_poly_gcd(part, part, f);
    fmpz_poly_div(part, f, part);
    return real ? fmpz_poly_num_real_roots(part) : fmpz_poly_degree(part);
}

static void test_real_roots(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_auto(PsRealBall) root = {0};
    g_auto(PsRealBall) last = {0};
    g_auto(PsRealBall) value = {0};
    for (int round = 0; round < 300; round++) {
        PsWork work = ps_work_begin(NULL);
        g_autoptr(PsUnivariate) f = random_product(random);
        g_autoptr(PsRoots) roots = ps_roots_find(f, &work);
        g_assert_cmpint(roots->len, ==, count_distinct(f, TRUE));
        for (guint i = 0; i < roots->len; i++) {
            ps_root_enclose(root, ps_roots_at(roots, i), 300, &work);
            g_assert_cmpint(arb_rel_accuracy_bits(root), >=, 300);
            arb_fmpz_poly_evaluate_arb(value, f, root, 400);
            g_assert_true(arb_contains_zero(value));
            g_assert_true(i == 0 || arb_lt(last, root));
            arb_set(last, root);
        }
    }
}

static void test_close_roots(void)
{
    g_autoptr(PsRing) ring = plane_ring();
    /* Mignotte's polynomial has two roots within 1e-50 of 1/1000. */
    g_autoptr(PsPoly) f = poly(ring, "x^40 - 2*(1000*x - 1)^2");
    g_autoptr(PsUnivariate) dense = ps_univariate_from_poly(f, PS_X);
    PsWork work = ps_work_begin(NULL);
    g_autoptr(PsRoots) roots = ps_roots_find(dense, &work);
    g_assert_cmpuint(roots->len, ==, 4);
    g_assert_cmpint(ps_float_gap(ps_roots_at(roots, 1)->high, ps_roots_at(roots, 2)->low), <, -166);
}

static void test_complex_roots(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    g_auto(PsComplexBall) value = {0};
    acb_ptr at = _acb_vec_init(2);
    for (int round = 0; round < 60; round++) {
        PsWork work = ps_work_begin(NULL);
        g_autoptr(PsUnivariate) f = random_product(random);
        g_autoptr(GPtrArray) points = ps_complex_roots(f, &work);
        g_assert_cmpint(points->len, ==, count_distinct(f, FALSE));
        for (guint i = 0; i < points->len; i++) {
            ps_point_enclose(at, points->pdata[i], 1000, &work);
            g_assert_cmpint(acb_rel_accuracy_bits(at), >=, 1000);
            arb_fmpz_poly_evaluate_acb(value, f, at, 1100);
            g_assert_true(acb_contains_zero(value));
        }
    }
    _acb_vec_clear(at, 2);
}

static void test_resultant(void)
{
    static const char *const pairs[][2] = {
        {"x*y^3 - 7*y + x^4", "(x - 1)*(x - 2)*y^2 + 123456789012345678901234567890*x"},
        {"y^5 - x^5 + 10^40*x*y", "x^2*y - 1"},
        {"(x + y)*(x - y^2)", "(x + y)*y"},
    };
    g_autoptr(PsRing) ring = plane_ring();
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(pairs); i++) {
        const int base = (int)(i % 2);
        PsWork work = ps_work_begin(NULL);
        g_autoptr(PsPoly) f = poly(ring, pairs[i / 2][0]);
        g_autoptr(PsPoly) g = poly(ring, pairs[i / 2][1]);
        g_autoptr(PsPoly) expected = ps_poly_new(ring);
        fmpz_mpoly_resultant(expected->p, f->p, g->p, !base, ring->ctx);
        g_autoptr(PsUnivariate) dense = ps_bivariate_resultant(f, g, base, &work);
        g_autoptr(PsPoly) found = ps_univariate_to_poly(dense, ring, base);
        g_assert_true(ps_poly_equal(found, expected));
    }
}

static void test_zero_test(void)
{
    g_autoptr(PsRing) ring = plane_ring();
    g_autoptr(PsPolys) system = ps_polys_new();
    g_ptr_array_add(system, poly(ring, "x^2 - 2"));
    g_ptr_array_add(system, poly(ring, "y^2 - 3"));
    PsWork work = ps_work_begin(NULL);
    g_autoptr(GPtrArray) points = ps_zeros_finite(system, &work);
    g_assert_cmpuint(points->len, ==, 4);

    static const struct {
        const char *text;
        guint zeros;
    } cases[] = {
        {"(x + y)^4 - 10*(x + y)^2 + 1", 4}, {"x - sqrt(2)", 2},           {"x*y^2 - 3*sqrt(2)", 2},
        {"10^3000*(x^2*y^2 - 6) + 1", 0},    {"(x - 1)^200*(y - 2)^3", 0},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(PsPoly) f = poly(ring, cases[i].text);
        guint zeros = 0;
        for (guint k = 0; k < points->len; k++)
            zeros += ps_point_vanishes(points->pdata[k], f, &work);
        g_assert_cmpuint(zeros, ==, cases[i].zeros);
    }
    g_assert_false(work.stopped);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/roots/real-roots-agree-with-sturm", test_real_roots);
    g_test_add_func("/roots/close-roots-are-told-apart", test_close_roots);
    g_test_add_func("/roots/complex-roots-are-all-found", test_complex_roots);
    g_test_add_func("/roots/resultants-agree-with-flint", test_resultant);
    g_test_add_func("/roots/a-tiny-value-is-not-zero", test_zero_test);
    return run_tests();
}
