/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Normal forms in G2 against its module of dimension 7, and tables with a wrong entry. */
#include "steinberg/action.h"
#include "steinberg/normal_form.h"
#include "steinberg/torus.h"

#include <setjmp.h>
#include <stdio.h>

enum { ROOTS = 6, RANK = 2, DIMENSION = 7, FACTORS = 6, LENGTH = 5 };

/* The tables that the GAP code makes for G2, with the module's integers and characters. */
static int32_t relations[] = {
    21,  23,  26,  32,  38, 46, 50, 95, 100, 105, 105, 105, 105, 111, 115, 115, 125, 131, 137,
    141, 146, 146, 152, 6,  2,  2,  1,  2,   2,   2,   2,   2,   1,   2,   3,   4,   5,   6,
    1,   2,   1,   3,   1,  4,  2,  5,  2,   -1,  -3,  2,   6,   2,   2,   3,   -1,  6,   2,
    3,   2,   3,   6,   3,  3,  1,  -3, 5,   4,   0,   1,   -3,  5,   3,   0,   2,   3,   5,
    2,   0,   3,   -1,  4,  3,  0,  1,  -2,  4,   2,   0,   2,   1,   3,   2,   0,   1,   -1,
    6,   5,   0,   1,   -1, 6,  4,  0,  1,   3,   1,   -5,  4,   -3,  2,   6,   2,   3,   4,
    5,   6,   2,   5,   0,  1,  6,  3,  4,   0,   -3,  1,   1,   3,   2,   4,   -3,  3,   2,
    -1,  4,   -6,  5,   1,  3,  5,  6,  1,   3,   4,   5,   6,   2,   1,   3,   -1,  4,   2};
static int32_t module[] = {
    13, 15, 19, 39, 47, 67, 87, 95, 103, 123, 131, 151, 171, 179, 187, 7, 4, 1, 2, 2, 1, 1, 1, 4,
    3,  1,  4,  5,  3,  2,  1,  5,  4,   1,   1,   7,   6,   1,   1,   3, 2, 1, 1, 6, 5, 1, 1, 3,
    1,  1,  2,  4,  2,  1,  4,  6,  2,   2,   2,   6,   4,   1,   2,   7, 5, 1, 1, 4, 1, 1, 3, 7,
    1,  2,  1,  5,  2,  1,  1,  6,  3,   1,   1,   7,   4,   1,   2,   5, 1, 1, 2, 7, 3, 1, 1, 6,
    1,  1,  2,  7,  2,  1,  2,  6,  7,   1,   1,   4,   5,   1,   4,   3, 5, 2, 1, 3, 4, 1, 1, 1,
    2,  1,  1,  2,  3,  1,  1,  5,  6,   1,   1,   5,   7,   1,   1,   4, 6, 1, 3, 2, 6, 2, 2, 2,
    4,  1,  1,  1,  3,  1,  2,  4,  7,   1,   3,   1,   7,   2,   1,   3, 6, 1, 1, 2, 5, 1, 1, 1,
    4,  1,  2,  1,  5,  1,  2,  3,  7,   1,   1,   1,   6,   1,   2,   2, 7, 1, 2};
static const long integers[] = {1, -1, -2, 2};
static const long characters[] = {1, 0, -1, 1, 2, -1, 0, 0, -2, 1, 1, -1, -1, 0};

static uint64_t state = 1;
static jmp_buf abandoned;

static long random_below(long bound)
{
    state = state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (long)(state >> 33) % bound;
}

static factor_t random_factor(const field_t *field)
{
    factor_t factor = {random_below(3), LENGTH, NULL, NULL};
    int32_t *indices = scratch_alloc(LENGTH, sizeof *indices);
    uint8_t *values = scratch_alloc(LENGTH, field->size);
    prime_vec_random(values, LENGTH * field->degree, random_below(1 << 30), &field->prime);
    for (long j = 0; j < LENGTH; j++) {
        indices[j] = 1 + random_below(2L * ROOTS);
        if (factor.kind == FACTOR_WORD)
            indices[j] = (1 + random_below(RANK)) * (random_below(2) ? 1 : -1);
        if (factor.kind == FACTOR_TORUS && field_is_zero(values + j * field->size, field))
            field_set_si(values + j * field->size, 1, field);
    }
    return (factor_t){factor.kind, factor.kind == FACTOR_TORUS ? RANK : LENGTH, indices, values};
}

static mat_t matrix_of(const factor_t *factors, long count, const field_t *field)
{
    uint8_t *residues = scratch_alloc(4, field->prime.width);
    for (long i = 0; i < 4; i++)
        residue_set_si(residues + i * field->prime.width, integers[i], &field->prime);
    const action_t action = action_view(module, residues);
    const mat_t matrix = mat_scratch(DIMENSION, DIMENSION, field);
    uint8_t *diagonal = scratch_alloc(DIMENSION, field->size);
    mat_one(matrix);
    for (long i = 0; i < count; i++) {
        factor_t factor = factors[i];
        if (factor.kind == FACTOR_TORUS) {
            torus_characters(diagonal, characters, DIMENSION, factor.values, RANK, field);
            factor = (factor_t){FACTOR_TORUS, DIMENSION, NULL, diagonal};
        }
        action_apply(matrix, &factor, 1, &action);
    }
    return matrix;
}

/* Whether a random product has the matrix of its normal form. */
static bool product_agrees(const field_t *field)
{
    static const int32_t order[] = {1, 2, 3, 4, 5, 6}, reverse[] = {6, 5, 4, 3, 2, 1};
    const long size = field->size;
    const presentation_t presentation = presentation_view(relations);
    factor_t factors[FACTORS];
    int32_t word[ROOTS];
    uint8_t *form = scratch_alloc(2 * ROOTS + RANK, size), *v = scratch_alloc(ROOTS, size);
    for (long i = 0; i < FACTORS; i++)
        factors[i] = random_factor(field);
    const long length = normal_form(form, word, factors, FACTORS, &presentation, field);
    for (long j = 0; j < ROOTS; j++)
        field_set(v + j * size, form + (2 * ROOTS + RANK - 1 - j) * size, field);
    const factor_t parts[] = {{FACTOR_ROOTS, ROOTS, order, form},
                              {FACTOR_TORUS, RANK, NULL, form + ROOTS * size},
                              {FACTOR_WORD, length, word, NULL},
                              {FACTOR_ROOTS, ROOTS, reverse, v}};
    return memcmp(matrix_of(factors, FACTORS, field).entries, matrix_of(parts, 4, field).entries,
                  size * DIMENSION * DIMENSION) == 0;
}

static void escape(const char *reason)
{
    (void)reason;
    longjmp(abandoned, 1);
}

/* A table that passes for valid may give a wrong answer or fail, but stays within its memory. */
static void try_wrong_entry(int32_t *table, const field_t *field)
{
    const long first = table[1], place = first + random_below(table[table[0] + 1] - first);
    const int32_t right = table[place];
    table[place] = random_below(17) - 7;
    if (presentation_is_valid(relations) && action_is_valid(module) && place >= table[2])
        if (!setjmp(abandoned))
            product_agrees(field);
    table[place] = right;
    scratch_release(NULL);
}

/* The field is GF(p)[x] / (x^degree + constant). */
static bool check_field(ulong p, long degree, ulong constant, long rounds)
{
    prime_t prime;
    field_t field;
    ulong *modulus = calloc(degree + 1, sizeof *modulus);
    prime_init(&prime, &p, 1);
    residue_set_ui((uint8_t *)modulus, 0, constant, &prime);
    residue_set_ui((uint8_t *)modulus, degree, 1, &prime);
    void *description = malloc(field_description_size(&prime, degree));
    field_describe(description, &prime, (const uint8_t *)modulus, degree);
    field_view(&field, description);
    bool agrees = true;
    for (long round = 0; round < rounds; round++) {
        agrees = agrees && product_agrees(&field);
        scratch_release(NULL);
    }
    work_set_host((work_host_t){NULL, escape});
    for (long round = 0; round < 5 * rounds; round++)
        try_wrong_entry(round % 2 ? relations : module, &field);
    work_set_host((work_host_t){NULL, NULL});
    free(description);
    free(modulus);
    return agrees;
}

int main(void)
{
    const bool passed =
        presentation_is_valid(relations) && action_is_valid(module) && check_field(2, 1, 0, 200) &&
        check_field(3, 2, 1, 200) && check_field(251, 1, 0, 200) && check_field(65539, 1, 0, 200) &&
        check_field(65539, 2, 1, 200) && check_field(7, 243, 2, 30) && check_field(7, 729, 2, 5);
    puts(passed ? "passed" : "a product differs from its normal form");
    return !passed;
}
