/* SPDX-License-Identifier: GPL-2.0-or-later */
#define LANG_FLINT_POLYNOMIALS
#include "linalg/word.h"

#include "field/word_poly.h"

bool word_mat_applies(mat_t a)
{
    /* Below this dimension, FLINT's loops cost less than the calls of the kernels. */
    enum { SMALL = 20 };
    const double work = (double)a.rows * (double)a.cols * (double)FLINT_MIN(a.rows, a.cols);
    return a.field->degree == 1 && a.field->prime.kind == PRIME_WORD && work > 0 &&
           (prime_has_kernels(&a.field->prime) ? FLINT_MAX(a.rows, a.cols) < SMALL
                                               : work <= FLINT_WORK_LIMIT);
}

static void copy_in(nmod_mat_t m, mat_t a)
{
    nmod_mat_init(m, a.rows, a.cols, a.field->prime.mod.n);
    for (long i = 0; i < a.rows; i++)
        memcpy(&nmod_mat_entry(m, i, 0), mat_entry(a, i, 0), a.cols * sizeof(ulong));
}

static void move_out(mat_t a, nmod_mat_t m)
{
    for (long i = 0; i < a.rows; i++)
        memcpy(mat_entry(a, i, 0), &nmod_mat_entry(m, i, 0), a.cols * sizeof(ulong));
    nmod_mat_clear(m);
}

static void extension_copy_in(fq_nmod_mat_t m, mat_t a, const fq_nmod_ctx_t context)
{
    fq_nmod_mat_init(m, a.rows, a.cols, context);
    for (long i = 0; i < a.rows; i++)
        for (long j = 0; j < a.cols; j++)
            word_poly_set(fq_nmod_mat_entry(m, i, j), mat_entry(a, i, j), a.field->degree,
                          &a.field->prime);
}

static void extension_mul(mat_t c, mat_t a, mat_t b)
{
    fq_nmod_ctx_t context;
    fq_nmod_mat_t left, right, product;
    word_context_init(context, c.field);
    extension_copy_in(left, a, context);
    extension_copy_in(right, b, context);
    fq_nmod_mat_init(product, c.rows, c.cols, context);
    fq_nmod_mat_mul(product, left, right, context);
    for (long i = 0; i < c.rows; i++)
        for (long j = 0; j < c.cols; j++)
            word_poly_get(mat_entry(c, i, j), fq_nmod_mat_entry(product, i, j), c.field->degree,
                          &c.field->prime);
    fq_nmod_mat_clear(left, context);
    fq_nmod_mat_clear(right, context);
    fq_nmod_mat_clear(product, context);
    fq_nmod_ctx_clear(context);
}

void word_mat_mul(mat_t c, mat_t a, mat_t b)
{
    if (c.field->degree > 1) {
        extension_mul(c, a, b);
        return;
    }
    nmod_mat_t left, right, product;
    copy_in(left, a);
    copy_in(right, b);
    nmod_mat_init(product, c.rows, c.cols, c.field->prime.mod.n);
    nmod_mat_mul(product, left, right);
    move_out(c, product);
    nmod_mat_clear(left);
    nmod_mat_clear(right);
}

long word_mat_rref(mat_t a, long *pivots)
{
    nmod_mat_t m;
    work_checkpoint();
    copy_in(m, a);
    const long rank = nmod_mat_rref(m);
    move_out(a, m);
    for (long i = 0, j = 0; i < rank; i++) {
        while (field_is_zero(mat_entry(a, i, j), a.field))
            j++;
        pivots[i] = j;
    }
    return rank;
}

void word_mat_det(uint8_t *determinant, mat_t a)
{
    nmod_mat_t m;
    copy_in(m, a);
    residue_set_ui(determinant, 0, nmod_mat_det(m), &a.field->prime);
    nmod_mat_clear(m);
}

void word_mat_charpoly(uint8_t *polynomial, mat_t a)
{
    nmod_mat_t m;
    nmod_poly_t f;
    copy_in(m, a);
    nmod_poly_init(f, a.field->prime.mod.n);
    nmod_mat_charpoly(f, m);
    word_poly_get(polynomial, f, a.rows + 1, &a.field->prime);
    nmod_poly_clear(f);
    nmod_mat_clear(m);
}
