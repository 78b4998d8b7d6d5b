#include "at-point.h"

/* The state of one check. It owns every matrix made during it. */
typedef struct {
    const PsPoint *point;
    int variable;
    GPtrArray *matrices;
    const char *fault;
} Check;

typedef nmod_poly_mat_struct Matrix;

static void matrix_free(gpointer m)
{
    nmod_poly_mat_clear(m);
    g_free(m);
}

static Matrix *matrix_new(Check *check, slong rows, slong columns)
{
    Matrix *m = g_new(Matrix, 1);
    nmod_poly_mat_init(m, rows, columns, check->point->mod.n);
    g_ptr_array_add(check->matrices, m);
    return m;
}

static void demand(Check *check, gboolean holds, const char *fault)
{
    if (!holds && !check->fault)
        check->fault = fault;
}

static Matrix *specialise(Check *check, const PsMatrix *m)
{
    Matrix *image = matrix_new(check, m->rows, m->columns);
    for (int k = 0; k < m->rows * m->columns; k++) {
        g_auto(PsModPoly) num, den;
        ps_poly_image(num, m->entries[k]->num, check->variable, check->point);
        ps_poly_image(den, m->entries[k]->den, check->variable, check->point);
        demand(check, nmod_poly_degree(den) == 0, "a denominator vanishes");
        if (nmod_poly_degree(den) == 0)
            nmod_poly_div(nmod_poly_mat_entry(image, k / m->columns, k % m->columns), num, den);
    }
    return image;
}

static Matrix *times(Check *check, const Matrix *a, const Matrix *b)
{
    Matrix *product = matrix_new(check, a->r, b->c);
    nmod_poly_mat_mul_classical(product, a, b);
    return product;
}

/* The rank of [a | b], whose entries are numbers. `b` may be NULL. */
static slong rank_of(const Check *check, const Matrix *a, const Matrix *b)
{
    g_auto(PsModMatrix) m;
    nmod_mat_init(m, a->r, a->c + (b ? b->c : 0), check->point->mod.n);
    for (slong i = 0; i < m->r; i++) {
        for (slong j = 0; j < m->c; j++)
            nmod_mat_entry(m, i, j) = nmod_poly_get_coeff_ui(
                b && j >= a->c ? nmod_poly_mat_entry(b, i, j - a->c) : nmod_poly_mat_entry(a, i, j),
                0);
    }
    return nmod_mat_rank(m);
}

static gboolean is_unimodular(const Check *check, const Matrix *m)
{
    g_auto(PsModPoly) determinant;
    nmod_poly_init_mod(determinant, check->point->mod);
    nmod_poly_mat_det(determinant, m);
    return nmod_poly_degree(determinant) == 0;
}

static void check_linear(Check *check, const Matrix *a, const PsMatrix *rhs, const PsAnswer *answer)
{
    demand(check, rank_of(check, a, NULL) == answer->rank, "the rank is wrong");
    if (!rhs)
        return;
    const Matrix *b = specialise(check, rhs);
    demand(check, (rank_of(check, a, b) == answer->rank) == answer->consistent,
           "consistency is wrong");
    if (!answer->consistent)
        return;
    demand(check, nmod_poly_mat_equal(times(check, a, specialise(check, answer->solution)), b),
           "A u is not b");
    const Matrix *rows = specialise(check, answer->nullspace);
    Matrix *basis = matrix_new(check, rows->c, rows->r);
    for (slong k = 0; k < rows->r * rows->c; k++)
        nmod_poly_set(nmod_poly_mat_entry(basis, k % rows->c, k / rows->c),
                      nmod_poly_mat_entry(rows, k / rows->c, k % rows->c));
    demand(check, nmod_poly_mat_is_zero(times(check, a, basis)), "A B is not 0");
    demand(check, rows->r == a->c - answer->rank && rank_of(check, rows, NULL) == rows->r,
           "the nullspace vectors are no basis");
}

static void check_hermite_shape(Check *check, const Matrix *h)
{
    slong previous = -1;
    for (slong i = 0; i < h->r; i++) {
        slong j = 0;
        while (j < h->c && nmod_poly_is_zero(nmod_poly_mat_entry(h, i, j)))
            j++;
        demand(check, j > previous || j == h->c, "H is not in echelon form");
        previous = j;
        if (j == h->c)
            continue;
        const nmod_poly_struct *pivot = nmod_poly_mat_entry(h, i, j);
        demand(check, nmod_poly_get_coeff_ui(pivot, nmod_poly_degree(pivot)) == 1,
               "a pivot is not monic");
        for (slong k = 0; k < i; k++)
            demand(check, nmod_poly_degree(nmod_poly_mat_entry(h, k, j)) < nmod_poly_degree(pivot),
                   "H is not reduced");
    }
}

static void check_row_form(Check *check, const Matrix *a, const PsForms *forms)
{
    const Matrix *u = specialise(check, forms->u), *h = specialise(check, forms->h);
    const Matrix *r = forms->r ? specialise(check, forms->r) : NULL;
    demand(check, is_unimodular(check, u) && (!r || is_unimodular(check, r)),
           "a cofactor is not unimodular");
    demand(check, nmod_poly_mat_equal(times(check, u, r ? times(check, a, r) : a), h),
           "U A R is not H");
    check_hermite_shape(check, h);
}

/* The gcd of random combinations of the minors of one size, which is the gcd of them all. */
static void determinantal_divisor(nmod_poly_t gcd, Check *check, const Matrix *a, slong size)
{
    PsRandom random = {check->point->mod.n};
    g_auto(PsModPoly) minor;
    nmod_poly_init_mod(minor, check->point->mod);
    nmod_poly_zero(gcd);
    for (int round = 0; round < 2; round++) {
        Matrix *left = matrix_new(check, size, a->r), *right = matrix_new(check, a->c, size);
        for (slong k = 0; k < size * a->r; k++)
            nmod_poly_set_coeff_ui(nmod_poly_mat_entry(left, k % size, k / size), 0,
                                   ps_random_next(&random));
        for (slong k = 0; k < size * a->c; k++)
            nmod_poly_set_coeff_ui(nmod_poly_mat_entry(right, k / size, k % size), 0,
                                   ps_random_next(&random));
        nmod_poly_mat_det(minor, times(check, times(check, left, a), right));
        nmod_poly_gcd(gcd, gcd, minor);
    }
}

static void check_smith(Check *check, const Matrix *a, const PsAnswer *answer)
{
    const Matrix *invariants = specialise(check, answer->invariants);
    Matrix *diagonal = matrix_new(check, a->r, a->c);
    g_auto(PsModPoly) product, divisor;
    nmod_poly_init_mod(product, check->point->mod);
    nmod_poly_init_mod(divisor, check->point->mod);
    nmod_poly_one(product);
    demand(check, nmod_poly_mat_rank(a) == invariants->c, "the rank is wrong");
    for (slong k = 0; k < invariants->c && !check->fault; k++) {
        const nmod_poly_struct *s = nmod_poly_mat_entry(invariants, 0, k);
        demand(
            check,
            nmod_poly_degree(s) ==
                ps_poly_degree(ps_matrix_at(answer->invariants, 0, (int)k)->num, check->variable),
            "a leading coefficient vanishes");
        if (check->fault)
            return;
        nmod_poly_make_monic(nmod_poly_mat_entry(diagonal, k, k), s);
        nmod_poly_mul(product, product, nmod_poly_mat_entry(diagonal, k, k));
        determinantal_divisor(divisor, check, a, k + 1);
        demand(check, nmod_poly_equal(product, divisor), "an invariant factor is wrong");
    }
    if (!answer->forms.u)
        return;
    check_row_form(check, a, &answer->forms);
    const Matrix *h = specialise(check, answer->forms.h), *v = specialise(check, answer->forms.v);
    for (slong k = 0; k < invariants->c; k++)
        demand(check,
               nmod_poly_equal(nmod_poly_mat_entry(h, k, k), nmod_poly_mat_entry(diagonal, k, k)),
               "H lacks an invariant factor");
    demand(check, is_unimodular(check, v), "V is not unimodular");
    demand(check,
           nmod_poly_mat_equal(specialise(check, answer->forms.s), diagonal) &&
               nmod_poly_mat_equal(
                   times(check, times(check, specialise(check, answer->forms.u), a), v), diagonal),
           "U A V is not the Smith form");
}

/* The nullity of f(M)^j grows by the number of blocks of size j or more, for each root of f. */
static void check_blocks(Check *check, const nmod_mat_t m, const nmod_poly_t f,
                         const GArray *blocks)
{
    g_auto(PsModMatrix) value, power;
    nmod_mat_init(value, m->r, m->r, m->mod.n);
    nmod_mat_init(power, m->r, m->r, m->mod.n);
    nmod_poly_evaluate_mat(value, f, m);
    for (int j = 1; j <= g_array_index(blocks, int, 0) + 1; j++) {
        nmod_mat_pow(power, value, (ulong)j);
        slong nullity = 0;
        for (guint k = 0; k < blocks->len; k++)
            nullity += MIN(j, g_array_index(blocks, int, k)) * nmod_poly_degree(f);
        demand(check, m->r - nmod_mat_rank(power) == nullity, "the Jordan blocks are wrong");
    }
}

/* Ones below the diagonal, in blocks whose last columns hold a chain of divisors. */
static void check_frobenius_shape(Check *check, const Matrix *f)
{
    g_auto(PsModPoly) previous, own;
    nmod_poly_init_mod(previous, check->point->mod);
    nmod_poly_init_mod(own, check->point->mod);
    nmod_poly_one(previous);
    Matrix *rebuilt = matrix_new(check, f->r, f->r);
    for (slong start = 0, end = 1; start < f->r; start = end++) {
        for (; end < f->r && nmod_poly_is_one(nmod_poly_mat_entry(f, end, end - 1)); end++)
            nmod_poly_one(nmod_poly_mat_entry(rebuilt, end, end - 1));
        nmod_poly_zero(own);
        nmod_poly_set_coeff_ui(own, end - start, 1);
        for (slong i = start; i < end; i++) {
            nmod_poly_set(nmod_poly_mat_entry(rebuilt, i, end - 1),
                          nmod_poly_mat_entry(f, i, end - 1));
            nmod_poly_set_coeff_ui(
                own, i - start,
                nmod_neg(nmod_poly_get_coeff_ui(nmod_poly_mat_entry(f, i, end - 1), 0), own->mod));
        }
        nmod_poly_rem(previous, own, previous);
        demand(check, nmod_poly_is_zero(previous), "the blocks of F do not divide each other");
        nmod_poly_set(previous, own);
    }
    demand(check, nmod_poly_mat_equal(rebuilt, f), "F is not made of companion matrices");
}

static void check_eigen(Check *check, const Matrix *a, const PsAnswer *answer)
{
    g_auto(PsModMatrix) m;
    nmod_mat_init(m, a->r, a->r, check->point->mod.n);
    nmod_poly_mat_evaluate_nmod(m, a, 0);
    g_auto(PsModPoly) all;
    nmod_poly_init_mod(all, check->point->mod);
    nmod_poly_one(all);
    slong count = 0;
    for (guint i = 0; i < answer->eigenvalues->len; i++) {
        const PsEigenvalues *group = g_ptr_array_index(answer->eigenvalues, i);
        g_auto(PsModPoly) f;
        ps_poly_image(f, group->polynomial, check->variable, check->point);
        demand(check, nmod_poly_degree(f) == ps_poly_degree(group->polynomial, check->variable),
               "a leading coefficient vanishes");
        check_blocks(check, m, f, group->blocks);
        nmod_poly_mul(all, all, f);
        for (guint k = 0; k < group->blocks->len; k++)
            count += g_array_index(group->blocks, int, k) * nmod_poly_degree(f);
    }
    demand(check, count == a->r && nmod_poly_is_squarefree(all), "eigenvalues are missing or meet");
    if (!answer->forms.p)
        return;
    const Matrix *p = specialise(check, answer->forms.p), *f = specialise(check, answer->forms.f);
    demand(check, nmod_poly_mat_equal(times(check, a, p), times(check, p, f)), "M P is not P F");
    demand(check, is_unimodular(check, p), "P is singular");
    check_frobenius_shape(check, f);
}

const char *check_answer_at(const ParasolProblem *problem, const PsAnswer *answer,
                            const PsPoint *point)
{
    g_autoptr(GPtrArray) matrices = g_ptr_array_new_with_free_func(matrix_free);
    Check check = {point, problem->ring->variable, matrices, NULL};
    const Matrix *a = specialise(&check, problem->matrix);
    if (problem->task == PS_TASK_EIGEN)
        check_eigen(&check, a, answer);
    else if (problem->task == PS_TASK_SMITH)
        check_smith(&check, a, answer);
    else if (problem->task == PS_TASK_HERMITE)
        check_row_form(&check, a, &answer->forms);
    else
        check_linear(&check, a, problem->rhs, answer);
    return check.fault;
}
