/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The formula is Toom's, nested. An element is cut into k pieces of h residues, so it is a
 * polynomial in y = x^h. A product is interpolated from its values at y = 0, 1, ..., 2 k - 3 and
 * infinity, and each of those is a product of polynomials of length h. */
#include "linalg/bilinear.h"

#include "field/vector.h"

/* Karatsuba's rank for the largest degree is 3^7, which needs more room than words do. */
enum { FORMULA_BYTES = 2187 * BILINEAR_LARGEST_DEGREE };

/* The forms are the rows of one matrix over GF(p), and the weights the columns of another. */
typedef struct {
    mat_t forms, weights;
} formula_t;

bool bilinear_applies(const field_t *field)
{
    return field->degree > 1 && field->degree <= BILINEAR_LARGEST_DEGREE &&
           prime_has_kernels(&field->prime);
}

/* The least rank for polynomials of this length, and the number of pieces that gives it. */
static long best_cut(long *pieces, long length, ulong p)
{
    long best = 2 * length - 1, inner;
    *pieces = length;
    if ((ulong)(2 * length - 2) <= p)
        return best;
    for (long k = 2; (ulong)(2 * k - 2) <= p; k++) {
        const long rank = (2 * k - 1) * best_cut(&inner, (length + k - 1) / k, p);
        if (k == 2 || rank < best) {
            best = rank;
            *pieces = k;
        }
    }
    return best;
}

long bilinear_rank(const field_t *field)
{
    static struct {
        ulong p;
        long degree, rank;
    } last;
    if (last.p != field->prime.mod.n || last.degree != field->degree) {
        long pieces;
        last.p = field->prime.mod.n;
        last.degree = field->degree;
        last.rank = best_cut(&pieces, last.degree, last.p);
    }
    return last.rank;
}

/* Row t gets the polynomial by which value t enters the interpolation; the last is infinity's. */
static void lagrange_basis(mat_t basis)
{
    const prime_t *prime = &basis.field->prime;
    const long finite = basis.rows - 1;
    uint8_t *all = mat_entry(basis, finite, 0);
    residue_set_ui(all, 0, 1, prime);
    for (long t = 0; t < finite; t++)
        for (long i = t + 1; i >= 0; i--)
            residue_set_ui(all, i,
                           nmod_sub(i > 0 ? residue_get_ui(all, i - 1, prime) : 0,
                                    nmod_mul(t, residue_get_ui(all, i, prime), prime->mod),
                                    prime->mod),
                           prime);
    for (long t = 0; t < finite; t++) {
        /* Divides by y - t, and then by the value at t. */
        const mat_t row = mat_window(basis, t, 0, 1, finite);
        ulong carry = 0, value = 0, inverse = 0;
        for (long i = finite; i > 0; i--) {
            carry = nmod_addmul(residue_get_ui(all, i, prime), carry, t, prime->mod);
            value = nmod_addmul(carry, value, t, prime->mod);
            residue_set_ui(row.entries, i - 1, carry, prime);
        }
        residue_set_ui((uint8_t *)&inverse, 0, n_invmod(value, prime->mod.n), prime);
        mat_scale(row, row, (const uint8_t *)&inverse);
    }
}

/* The forms for polynomials of this length, and a column of weights in the field. The powers of the
 * generator form a column too. */
static formula_t build(long length, mat_t powers, const field_t *prime_field)
{
    const field_t *field = powers.field;
    const prime_t *prime = &field->prime;
    if (length == 1) {
        const mat_t one = mat_scratch(1, 1, prime_field);
        mat_one(one);
        return (formula_t){one, mat_window(powers, 0, 0, 1, 1)};
    }
    long k;
    const long rank = best_cut(&k, length, prime->mod.n);
    const long h = (length + k - 1) / k, points = 2 * k - 1;
    const formula_t inner = build(h, powers, prime_field);
    const mat_t basis = mat_scratch(points, points, prime_field);
    const mat_t outer = mat_scratch(points, 1, field),
                forms = mat_scratch(rank, k * h, prime_field);
    const mat_t weights = mat_scratch(rank, 1, field);
    lagrange_basis(basis);
    mat_mul(outer, basis, (mat_t){powers.entries, points, 1, h, field}, PRODUCT_SET);
    long count = 0;
    for (long t = 0; t < points; t++) {
        for (long r = 0; r < inner.forms.rows; r++) {
            ulong power = 1;
            for (long i = 0; i < k; i++) {
                const ulong factor = t < points - 1 ? power : i == k - 1;
                for (long j = 0; j < h; j++)
                    residue_set_ui(mat_entry(forms, count, i * h), j,
                                   nmod_mul(factor,
                                            residue_get_ui(mat_entry(inner.forms, r, 0), j, prime),
                                            prime->mod),
                                   prime);
                power = nmod_mul(power, t % prime->mod.n, prime->mod);
            }
            field_mul(mat_entry(weights, count, 0), mat_entry(outer, t, 0),
                      mat_entry(inner.weights, r, 0), field);
            /* A form may see only the zeros that fill the last piece. */
            count += !prime_vec_is_zero(mat_entry(forms, count, 0), length, prime);
        }
    }
    return (formula_t){mat_window(forms, 0, 0, count, length), mat_window(weights, 0, 0, count, 1)};
}

/* The formula of the last field is kept, since an elimination needs it for many small products. */
static formula_t formula_of(const field_t *field, const field_t *prime_field)
{
    static struct {
        ulong p, modulus[BILINEAR_LARGEST_DEGREE];
        long degree, rank;
        ulong forms[FORMULA_BYTES / sizeof(ulong)], weights[FORMULA_BYTES / sizeof(ulong)];
    } last;
    const long n = field->degree;
    if (last.p != field->prime.mod.n || last.degree != n ||
        memcmp(last.modulus, field->modulus, field->size) != 0) {
        const scratch_mark_t mark = scratch_mark();
        /* (2 k - 2) h is less than 4 n, since (k - 1) h is less than n + k. */
        const mat_t powers = mat_scratch(4 * n, 1, field);
        field_set_si(powers.entries, 1, field);
        for (long i = 1; i < powers.rows; i++)
            field_vec_shift(mat_entry(powers, i, 0), mat_entry(powers, i - 1, 0), NULL, 1, field);
        const formula_t made = build(n, powers, prime_field);
        last.p = field->prime.mod.n;
        last.degree = n;
        last.rank = made.forms.rows;
        memcpy(last.modulus, field->modulus, field->size);
        mat_set(mat_wrap((uint8_t *)last.forms, last.rank, n, prime_field), made.forms);
        mat_transpose(mat_wrap((uint8_t *)last.weights, n, last.rank, prime_field),
                      mat_residues(made.weights, prime_field));
        scratch_release(mark);
    }
    return (formula_t){mat_wrap((uint8_t *)last.forms, last.rank, n, prime_field),
                       mat_wrap((uint8_t *)last.weights, n, last.rank, prime_field)};
}

/* Room for that many matrices over GF(p) of the shape of a, one to a row. An odd number of cache
 * lines in a row keeps a column out of a single set of the cache. */
static mat_t new_planes(long count, mat_t a, const field_t *prime_field)
{
    const long line = 64 / prime_field->size, cols = a.rows * a.cols;
    const long stride = ((cols + line - 1) / line | 1) * line;
    return (mat_t){scratch_alloc(count * stride, prime_field->size), count, cols, stride,
                   prime_field};
}

static mat_t entries_as_rows(mat_t a, const field_t *prime_field)
{
    return mat_wrap(a.entries, a.rows * a.cols, a.field->degree, prime_field);
}

static mat_t plane(mat_t planes, long i, mat_t shape)
{
    return mat_wrap(mat_entry(planes, i, 0), shape.rows, shape.cols, planes.field);
}

static void multiply(mat_t c, mat_t a, mat_t b, bool entrywise)
{
    const field_t prime_field = field_prime_subfield(c.field);
    const formula_t formula = formula_of(c.field, &prime_field);
    const long n = c.field->degree, rank = formula.forms.rows, batch = FLINT_MIN(rank, 2 * n);
    const scratch_mark_t mark = scratch_mark();
    /* Each has n planes of residues, followed by a batch of values. */
    const mat_t left = new_planes(n + batch, a, &prime_field);
    const mat_t right = new_planes(n + batch, b, &prime_field);
    const mat_t product = new_planes(n + batch, c, &prime_field);
    const mat_t a_planes = mat_window(left, 0, 0, n, left.cols);
    const mat_t b_planes = mat_window(right, 0, 0, n, right.cols);
    const mat_t c_planes = mat_window(product, 0, 0, n, product.cols);
    mat_transpose(a_planes, entries_as_rows(a, &prime_field));
    mat_transpose(b_planes, entries_as_rows(b, &prime_field));
    for (long first = 0; first < rank; first += batch) {
        const long count = FLINT_MIN(batch, rank - first);
        const mat_t forms = mat_window(formula.forms, first, 0, count, n);
        mat_mul(mat_window(left, n, 0, count, left.cols), forms, a_planes, PRODUCT_SET);
        mat_mul(mat_window(right, n, 0, count, right.cols), forms, b_planes, PRODUCT_SET);
        for (long i = n; i < n + count; i++) {
            if (entrywise)
                prime_vec_mul(mat_entry(product, i, 0), mat_entry(left, i, 0),
                              mat_entry(right, i, 0), product.cols, &prime_field.prime);
            else
                mat_mul(plane(product, i, c), plane(left, i, a), plane(right, i, b), PRODUCT_SET);
        }
        mat_mul(c_planes, mat_window(formula.weights, 0, first, n, count),
                mat_window(product, n, 0, count, product.cols),
                first == 0 ? PRODUCT_SET : PRODUCT_ADD);
    }
    mat_transpose(entries_as_rows(c, &prime_field), c_planes);
    scratch_release(mark);
}

void bilinear_mul(mat_t c, mat_t a, mat_t b)
{
    multiply(c, a, b, false);
}

void bilinear_mul_entrywise(mat_t c, mat_t a, mat_t b)
{
    enum { BAND = 2048 }; /* entries whose planes stay in the cache */
    const long count = c.rows * c.cols;
    for (long first = 0; first < count; first += BAND) {
        const long length = FLINT_MIN(BAND, count - first);
        multiply(mat_window(c, 0, first, 1, length), mat_window(a, 0, first, 1, length),
                 mat_window(b, 0, first, 1, length), true);
    }
}
