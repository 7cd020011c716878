/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Residues of any size, as FLINT's polynomials and fields. Needs LANG_FLINT_POLYNOMIALS. In each
 * function, value is room for one integer. */
#ifndef LANG_FIELD_BIG_POLY_H
#define LANG_FIELD_BIG_POLY_H

#include "field/field.h"

static inline void big_poly_set(fmpz_poly_t f, const uint8_t *a, long length, fmpz_t value,
                                const prime_t *prime)
{
    fmpz_poly_zero(f);
    for (long i = length - 1; i >= 0; i--) {
        residue_get_fmpz(value, a + i * prime->width, prime);
        fmpz_poly_set_coeff_fmpz(f, i, value);
    }
}

/* Returns the place after the coefficients. */
static inline uint8_t *big_poly_get(uint8_t *r, const fmpz_poly_t f, long length, fmpz_t value,
                                    const prime_t *prime)
{
    for (long i = 0; i < length; i++, r += prime->width) {
        fmpz_poly_get_coeff_fmpz(value, f, i);
        residue_set_fmpz(r, value, prime);
    }
    return r;
}

static inline void big_context_init(fq_ctx_t context, fmpz_t value, const field_t *field)
{
    fmpz_mod_ctx_t residues;
    fmpz_mod_poly_t modulus;
    prime_get_fmpz(value, &field->prime);
    fmpz_mod_ctx_init(residues, value);
    fmpz_mod_poly_init(modulus, residues);
    fmpz_mod_poly_set_coeff_ui(modulus, field->degree, 1, residues);
    for (long i = 0; field->degree > 1 && i < field->degree; i++) {
        residue_get_fmpz(value, field->modulus + i * field->prime.width, &field->prime);
        fmpz_mod_poly_set_coeff_fmpz(modulus, i, value, residues);
    }
    fq_ctx_init_modulus(context, modulus, residues, "x");
    fmpz_mod_poly_clear(modulus, residues);
    fmpz_mod_ctx_clear(residues);
}

/* A polynomial over the field of such a context. */
static inline void big_extension_poly_init(fq_poly_t f, const uint8_t *a, long length, fmpz_t value,
                                           const fq_ctx_t context, const field_t *field)
{
    fq_t coefficient;
    fq_init(coefficient, context);
    fq_poly_init(f, context);
    for (long i = 0; i < length; i++) {
        big_poly_set(coefficient, a + i * field->size, field->degree, value, &field->prime);
        fq_poly_set_coeff(f, i, coefficient, context);
    }
    fq_clear(coefficient, context);
}

#endif
