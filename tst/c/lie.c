/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Sparse families, row lookup and primary decomposition, against dense arithmetic. */
#include "bytes_check.h"

#include "field/poly.h"
#include "lie/lookup.h"
#include "lie/primary.h"
#include "lie/sparse.h"

/* GF(p) if square is 0, and otherwise GF(p)[x] / (x^2 - square). */
static const field_t *new_field(ulong p, long square)
{
    const long degree = square ? 2 : 1;
    prime_t prime;
    prime_init(&prime, &p, 1);
    uint8_t *modulus = scratch_zeros(degree + 1, prime.width);
    residue_set_si(modulus, -square, &prime);
    residue_set_si(modulus + degree * prime.width, 1, &prime);
    void *description = scratch_zeros(1, field_description_size(&prime, degree));
    field_t *field = scratch_alloc(1, sizeof(field_t));
    field_describe(description, &prime, modulus, degree);
    field_view(field, description);
    return field;
}

static mat_t random_matrix(long rows, long cols, const field_t *field)
{
    const mat_t a = mat_scratch(rows, cols, field);
    prime_vec_random(a.entries, rows * cols * field->degree, below(1L << 40), &field->prime);
    return a;
}

static mat_t product(mat_t a, mat_t b)
{
    const mat_t c = mat_scratch(a.rows, b.cols, a.field);
    mat_mul(c, a, b, PRODUCT_SET);
    return c;
}

/* For matrices of one shape without gaps. */
static bool equal(mat_t a, mat_t b)
{
    return memcmp(a.entries, b.entries, a.rows * a.cols * a.field->size) == 0;
}

static void check_sparse(const field_t *field)
{
    const long count = 1 + below(4), rows = 1 + below(9), cols = 1 + below(9), size = below(60);
    sparse_family_t *family = scratch_alloc(1, sizeof(*family) + size * sizeof(sparse_entry_t));
    *family = (sparse_family_t){count, rows, cols, size};
    const mat_t x = random_matrix(1, count, field), b = random_matrix(cols, below(5), field);
    const mat_t dense = mat_scratch(count, rows * cols, field), one = mat_scratch(1, 1, field);
    mat_one(one);
    for (long t = 0; t < size; t++) {
        const sparse_entry_t entry = {below(7) - 3, below(count), below(rows), below(cols)};
        family->entries[t] = entry;
        field_addmul_si(mat_entry(dense, entry.matrix, entry.row * cols + entry.col), one.entries,
                        entry.value, field);
    }
    const mat_t sum = random_matrix(rows, cols, field), image = random_matrix(rows, b.cols, field);
    sparse_combination(sum, family, x);
    sparse_product(image, family, x, b);
    REQUIRE(equal(sum, product(x, dense)));
    REQUIRE(equal(image, product(sum, b)));
}

static void check_lookup(const field_t *field)
{
    const long cols = below(4);
    const mat_t table = random_matrix(below(40), cols, field),
                wanted = random_matrix(9, cols, field);
    long positions[9];
    if (table.rows > 0)
        mat_set(mat_window(wanted, 0, 0, 1, cols),
                mat_window(table, below(table.rows), 0, 1, cols));
    lookup_rows(positions, table, wanted);
    for (long i = 0; i < wanted.rows; i++) {
        long first = -1;
        for (long j = table.rows - 1; j >= 0; j--)
            if (equal(mat_window(table, j, 0, 1, cols), mat_window(wanted, i, 0, 1, cols)))
                first = j;
        REQUIRE(positions[i] == first);
    }
}

static void check_primary(const field_t *field)
{
    const long n = 1 + below(30);
    const mat_t a = random_matrix(n, n, field), characteristic = mat_scratch(1, n + 1, field);
    const mat_t basis = mat_scratch(n, n, field), value = mat_scratch(n, n, field);
    uint8_t *factor = scratch_alloc(2 * (n + 1), field->size);
    long shapes[62], dimensions[30];
    mat_t powers[30];
    mat_charpoly(characteristic.entries, a);
    const long count = poly_factor(factor, shapes, characteristic.entries, n + 1, false, field);
    for (long i = 0; i < count; i++) {
        const long length = shapes[2 * i], multiplicity = shapes[2 * i + 1];
        powers[i] = mat_scratch(1, (length - 1) * multiplicity + 1, field);
        field_set_si(powers[i].entries, 1, field);
        for (long j = 0; j < multiplicity; j++)
            poly_mul(powers[i].entries, powers[i].entries, j * (length - 1) + 1, factor, length,
                     field);
        factor += length * field->size;
    }
    primary_decompose(basis, dimensions, a, powers, count);
    REQUIRE(mat_inv(value, basis));
    for (long i = 0, first = 0; i < count; first += dimensions[i++]) {
        REQUIRE(dimensions[i] == powers[i].cols - 1);
        mat_evaluate(value, powers[i], a);
        REQUIRE(equal(product(mat_window(basis, first, 0, dimensions[i], n), value),
                      mat_scratch(dimensions[i], n, field)));
    }
}

int main(void)
{
    const long fields[][2] = {{2, 0}, {7, 0}, {5, 2}, {251, 0}, {65537, 0}, {65537, 3}};
    for (long trial = 0; trial < 300; trial++) {
        const long *chosen = fields[trial % COUNT(fields)];
        const field_t *field = new_field(chosen[0], chosen[1]);
        check_sparse(field);
        check_lookup(field);
        check_primary(field);
        scratch_release(NULL);
    }
    return report("lie");
}
