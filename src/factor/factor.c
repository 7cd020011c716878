/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A polynomial is cut into squarefree parts, and each of those by the degrees of its factors: the
 * irreducible factors of x^(q^i) - x are those whose degree divides i. */
#include "factor/factor.h"

#include "factor/split.h"

enum {
    /* FLINT's smaller overhead wins below these degrees, over a prime field: for powers, for
     * factors, and for roots modulo p < 256. */
    SMALLEST_POWER_DEGREE = 24,
    SMALLEST_FACTOR_DEGREE = 48,
    SMALLEST_ROOT_DEGREE = 128,
    /* The same over an extension, in residues of the polynomial. */
    FEWEST_RESIDUES = 10,
    /* FLINT packs several residues of a smaller word prime into a word, and factors as fast. */
    SMALLEST_WORD_PRIME = 1 << 16,
    /* Time is cubic in the degree and memory quadratic, so FLINT takes over past these. */
    LARGEST_DEGREE = 1000,
    LARGEST_WORD_PRIME_DEGREE = 400,
    LARGEST_MATRIX_BYTES = 1 << 25,
    /* Splitting multiplies by matrices over GF(p) of the field's degree. */
    LARGEST_FIELD_DEGREE = 500,
    /* So many degrees share a gcd, which costs about as much as their products. */
    BATCH = 12
};

static bool is_in_range(mat_t f)
{
    return prime_has_kernels(&f.field->prime) && f.field->degree <= LARGEST_FIELD_DEGREE &&
           row_degree(f) <= LARGEST_DEGREE;
}

bool factor_powmod_pays(mat_t m)
{
    const long n = m.field->degree;
    return is_in_range(m) && row_degree(m) * n >= (n > 1 ? FEWEST_RESIDUES : SMALLEST_POWER_DEGREE);
}

bool factor_pays(mat_t f, bool only_linear)
{
    const field_t *field = f.field;
    if (!is_in_range(f) || f.cols * f.cols * field->size > LARGEST_MATRIX_BYTES)
        return false;
    if (field->degree > 1)
        return field->prime.kind == PRIME_BYTE || row_degree(f) * field->degree >= FEWEST_RESIDUES;
    if (field->is_byte)
        return row_degree(f) >= (only_linear ? SMALLEST_ROOT_DEGREE : SMALLEST_FACTOR_DEGREE);
    return field->prime.mod.n >= SMALLEST_WORD_PRIME && row_degree(f) >= SMALLEST_FACTOR_DEGREE &&
           row_degree(f) <= LARGEST_WORD_PRIME_DEGREE;
}

void factor_powmod(mat_t r, mat_t a, const ulong *exponent, long limb_count, mat_t m)
{
    const scratch_mark_t mark = scratch_mark();
    const ring_t ring = ring_new(row_monic(m));
    ring_pow(r, a, exponent, limb_count, &ring);
    scratch_release(mark);
}

/* The rows of differences are x^(q^i) - x for i = first, first + 1, ..., and g is a product of
 * factors of those degrees. */
static void separate_batch(found_t *found, mat_t g, mat_t differences, long first, mat_t frobenius)
{
    for (long degree = first; row_degree(g) >= 2 * degree; degree++) {
        const mat_t part = row_gcd(row_at(differences, degree - first), g);
        split_equal_degree(found, part, degree, frobenius);
        g = row_quotient(g, part);
    }
    if (row_degree(g) > 0)
        found_add(found, g);
}

/* f is squarefree and has no roots, and image is x^q modulo a multiple of f. */
static void factor_rootless(found_t *found, mat_t f, mat_t image)
{
    const field_t *field = f.field;
    mat_t rest = mat_scratch_copy(f);
    if (row_degree(f) >= 4) {
        const ring_t ring = ring_new(f);
        const mat_t power = mat_scratch_unset(1, ring.degree, field), x = row_monomial(1, field);
        const mat_t product = mat_scratch_unset(1, ring.degree, field);
        const mat_t differences = mat_scratch_unset(BATCH, ring.degree, field);
        row_set(power, row_remainder(image, f));
        const mat_t frobenius = ring_powers(power, &ring);
        for (long first = 2; 2 * first <= row_degree(rest); first += BATCH) {
            const scratch_mark_t mark = scratch_mark();
            mat_one(product);
            for (long i = 0; i < BATCH && 2 * (first + i) <= row_degree(rest); i++) {
                const mat_t difference = row_at(differences, i);
                mat_mul(difference, power, frobenius, PRODUCT_SET);
                mat_set(power, difference);
                row_set(difference, row_difference(power, x));
                ring_mul(product, product, difference, &ring);
            }
            const mat_t g = row_gcd(product, rest);
            separate_batch(found, g, differences, first, frobenius);
            rest = row_replace(rest, row_quotient(rest, g));
            scratch_release(mark);
        }
    }
    if (row_degree(rest) > 0)
        found_add(found, rest);
}

static void factor_squarefree(found_t *found, mat_t f, bool only_linear)
{
    const long n = f.field->degree;
    if (row_degree(f) == 1)
        found_add(found, f);
    if (row_degree(f) <= 1)
        return;
    const scratch_mark_t mark = scratch_mark();
    const ring_t ring = ring_new(f);
    const mat_t x = row_monomial(1, f.field), conjugates = ring_conjugates(x, n + 1, &ring);
    const mat_t linear = row_gcd(f, row_difference(row_at(conjugates, n), x));
    split_linear(found, linear, mat_window(conjugates, 0, 0, n, ring.degree));
    if (!only_linear)
        factor_rootless(found, row_quotient(f, linear), row_at(conjugates, n));
    scratch_release(mark);
}

static mat_t quotient_by_power(mat_t f, mat_t g, long exponent)
{
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2)
            f = row_quotient(f, g);
        if (exponent > 1)
            g = row_product(g, g);
    }
    return f;
}

/* Yun's algorithm. In characteristic p it finds the multiplicities modulo p, so what it leaves and
 * returns is a p-th power. */
static mat_t remove_squarefree_parts(found_t *found, mat_t f, long multiplicity, bool only_linear)
{
    const mat_t derivative = row_derivative(f), common = row_gcd(f, derivative);
    mat_t rest = mat_scratch_copy(common), radical = row_quotient(f, common);
    mat_t sum = row_replace(mat_scratch_copy(f), row_quotient(derivative, common));
    for (long i = 1; row_degree(radical) > 0; i++) {
        const scratch_mark_t mark = scratch_mark();
        const mat_t difference = row_difference(sum, row_derivative(radical));
        const mat_t part = row_gcd(radical, difference);
        if (row_degree(part) > 0) {
            found->multiplicity = multiplicity * i;
            factor_squarefree(found, part, only_linear);
            rest = row_replace(rest, quotient_by_power(rest, part, i - 1));
            radical = row_replace(radical, row_quotient(radical, part));
        }
        sum = row_replace(sum, row_degree(part) > 0 ? row_quotient(difference, part) : difference);
        scratch_release(mark);
    }
    return rest;
}

/* The p-th root of a coefficient is its image under n - 1 steps of the Frobenius map. */
static mat_t pth_root(mat_t f)
{
    const field_t prime_field = field_prime_subfield(f.field);
    const long p = (long)f.field->prime.mod.n, length = row_degree(f) / p + 1;
    const mat_t root = mat_scratch_copy((mat_t){f.entries, length, 1, p, f.field});
    const mat_t image = mat_scratch_copy(root), map = frobenius_matrix(f.field, &prime_field);
    for (long i = 1; i < f.field->degree; i++) {
        mat_mul(mat_residues(image, &prime_field), mat_residues(root, &prime_field), map,
                PRODUCT_SET);
        mat_set(root, image);
    }
    return mat_wrap(root.entries, 1, length, f.field);
}

long factor_polynomial(uint8_t *factors, long *shapes, mat_t f, bool only_linear)
{
    const scratch_mark_t mark = scratch_mark();
    found_t found = {0};
    found.factors = factors;
    found.shapes = shapes;
    f = row_monic(f);
    for (long multiplicity = 1;; multiplicity *= (long)f.field->prime.mod.n) {
        f = remove_squarefree_parts(&found, f, multiplicity, only_linear);
        if (row_degree(f) == 0)
            break;
        f = pth_root(f);
    }
    scratch_release(mark);
    return found.count;
}
