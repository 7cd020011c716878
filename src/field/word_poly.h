/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Residues that fit a word, as FLINT's polynomials and fields. Needs LANG_FLINT_POLYNOMIALS. */
#ifndef LANG_FIELD_WORD_POLY_H
#define LANG_FIELD_WORD_POLY_H

#include "field/field.h"

static inline void word_poly_set(nmod_poly_t f, const uint8_t *a, long length, const prime_t *prime)
{
    nmod_poly_zero(f);
    for (long i = length - 1; i >= 0; i--)
        nmod_poly_set_coeff_ui(f, i, residue_get_ui(a, i, prime));
}

/* Returns the place after the coefficients. */
static inline uint8_t *word_poly_get(uint8_t *r, const nmod_poly_t f, long length,
                                     const prime_t *prime)
{
    for (long i = 0; i < length; i++)
        residue_set_ui(r, i, nmod_poly_get_coeff_ui(f, i), prime);
    return r + length * prime->width;
}

/* For a degree above 1. */
static inline void word_context_init(fq_nmod_ctx_t context, const field_t *field)
{
    nmod_poly_t modulus;
    nmod_poly_init(modulus, field->prime.mod.n);
    word_poly_set(modulus, field->modulus, field->degree + 1, &field->prime);
    fq_nmod_ctx_init_modulus(context, modulus, "x");
    nmod_poly_clear(modulus);
}

/* A polynomial over the field of such a context. */
static inline void word_extension_poly_init(fq_nmod_poly_t f, const uint8_t *a, long length,
                                            const fq_nmod_ctx_t context, const field_t *field)
{
    fq_nmod_t coefficient;
    fq_nmod_init(coefficient, context);
    fq_nmod_poly_init(f, context);
    for (long i = 0; i < length; i++) {
        word_poly_set(coefficient, a + i * field->size, field->degree, &field->prime);
        fq_nmod_poly_set_coeff(f, i, coefficient, context);
    }
    fq_nmod_clear(coefficient, context);
}

#endif
