/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Factorisation of polynomials, by FLINT. */
#define LANG_FLINT_POLYNOMIALS
#include "field/big_poly.h"
#include "field/poly.h"
#include "field/word_poly.h"

static long factor_word_prime(uint8_t *factors, long *shapes, const uint8_t *a, long length,
                              bool only_linear, const prime_t *prime)
{
    nmod_poly_t f;
    nmod_poly_factor_t found;
    nmod_poly_init(f, prime->mod.n);
    nmod_poly_factor_init(found);
    word_poly_set(f, a, length, prime);
    if (only_linear)
        nmod_poly_roots(found, f, 1);
    else
        nmod_poly_factor(found, f);
    const long count = found->num;
    for (long i = 0; i < count; i++) {
        shapes[2 * i] = found->p[i].length;
        shapes[2 * i + 1] = found->exp[i];
        factors = word_poly_get(factors, found->p + i, found->p[i].length, prime);
    }
    nmod_poly_factor_clear(found);
    nmod_poly_clear(f);
    return count;
}

static long factor_word_extension(uint8_t *factors, long *shapes, const uint8_t *a, long length,
                                  bool only_linear, const field_t *field)
{
    const prime_t *prime = &field->prime;
    fq_nmod_ctx_t context;
    word_context_init(context, field);

    fq_nmod_t coefficient;
    fq_nmod_poly_t f;
    fq_nmod_poly_factor_t found;
    fq_nmod_init(coefficient, context);
    word_extension_poly_init(f, a, length, context, field);
    fq_nmod_poly_factor_init(found, context);
    if (only_linear)
        fq_nmod_poly_roots(found, f, 1, context);
    else
        fq_nmod_poly_factor(found, coefficient, f, context);
    const long count = found->num;
    for (long i = 0; i < count; i++) {
        shapes[2 * i] = found->poly[i].length;
        shapes[2 * i + 1] = found->exp[i];
        for (long j = 0; j < found->poly[i].length; j++)
            factors = word_poly_get(factors, found->poly[i].coeffs + j, field->degree, prime);
    }
    fq_nmod_poly_factor_clear(found, context);
    fq_nmod_poly_clear(f, context);
    fq_nmod_clear(coefficient, context);
    fq_nmod_ctx_clear(context);
    return count;
}

static long factor_big(uint8_t *factors, long *shapes, const uint8_t *a, long length,
                       bool only_linear, const field_t *field)
{
    fmpz_t value;
    fq_ctx_t context;
    fq_t coefficient;
    fq_poly_t f;
    fq_poly_factor_t found;
    fmpz_init(value);
    big_context_init(context, value, field);
    fq_init(coefficient, context);
    big_extension_poly_init(f, a, length, value, context, field);
    fq_poly_factor_init(found, context);
    if (only_linear)
        fq_poly_roots(found, f, 1, context);
    else
        fq_poly_factor(found, coefficient, f, context);
    const long count = found->num;
    for (long i = 0; i < count; i++) {
        shapes[2 * i] = found->poly[i].length;
        shapes[2 * i + 1] = found->exp[i];
        for (long j = 0; j < found->poly[i].length; j++)
            factors = big_poly_get(factors, found->poly[i].coeffs + j, field->degree, value,
                                   &field->prime);
    }
    fq_poly_factor_clear(found, context);
    fq_poly_clear(f, context);
    fq_clear(coefficient, context);
    fq_ctx_clear(context);
    fmpz_clear(value);
    return count;
}

long poly_factor(uint8_t *factors, long *shapes, const uint8_t *a, long length, bool only_linear,
                 const field_t *field)
{
    if (length == 1)
        return 0;
    /* FLINT 2.9 finds wrong roots for a p-th power that is not monic. */
    const scratch_mark_t mark = scratch_mark();
    uint8_t *monic = scratch_alloc(length, field->size);
    poly_gcd(monic, a, length, a, 0, field);
    long count;
    if (field->prime.kind == PRIME_BIG)
        count = factor_big(factors, shapes, monic, length, only_linear, field);
    else if (field->degree == 1)
        count = factor_word_prime(factors, shapes, monic, length, only_linear, &field->prime);
    else
        count = factor_word_extension(factors, shapes, monic, length, only_linear, field);
    scratch_release(mark);
    return count;
}
