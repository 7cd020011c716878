/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Powers modulo a polynomial, by FLINT. */
#define LANG_FLINT_POLYNOMIALS
#include "field/big_poly.h"
#include "field/poly.h"
#include "field/word_poly.h"

#include <string.h>

typedef struct {
    const uint8_t *coefficients;
    long length;
} operand_t;

static void powmod_word_prime(uint8_t *r, operand_t a, fmpz_t exponent, operand_t m,
                              const prime_t *prime)
{
    nmod_poly_t power, modulus;
    nmod_poly_init(power, prime->mod.n);
    nmod_poly_init(modulus, prime->mod.n);
    word_poly_set(power, a.coefficients, a.length, prime);
    word_poly_set(modulus, m.coefficients, m.length, prime);
    nmod_poly_powmod_fmpz_binexp(power, power, exponent, modulus);
    word_poly_get(r, power, m.length - 1, prime);
    nmod_poly_clear(modulus);
    nmod_poly_clear(power);
}

static void powmod_word_extension(uint8_t *r, operand_t a, const fmpz_t exponent, operand_t m,
                                  const field_t *field)
{
    fq_nmod_ctx_t context;
    fq_nmod_poly_t power, modulus;
    word_context_init(context, field);
    word_extension_poly_init(power, a.coefficients, a.length, context, field);
    word_extension_poly_init(modulus, m.coefficients, m.length, context, field);
    fq_nmod_poly_powmod_fmpz_binexp(power, power, exponent, modulus, context);
    for (long i = 0; i < power->length; i++)
        r = word_poly_get(r, power->coeffs + i, field->degree, &field->prime);
    fq_nmod_poly_clear(modulus, context);
    fq_nmod_poly_clear(power, context);
    fq_nmod_ctx_clear(context);
}

static void powmod_big(uint8_t *r, operand_t a, const fmpz_t exponent, operand_t m,
                       const field_t *field)
{
    fmpz_t value;
    fq_ctx_t context;
    fq_poly_t power, modulus;
    fmpz_init(value);
    big_context_init(context, value, field);
    big_extension_poly_init(power, a.coefficients, a.length, value, context, field);
    big_extension_poly_init(modulus, m.coefficients, m.length, value, context, field);
    fq_poly_powmod_fmpz_binexp(power, power, exponent, modulus, context);
    for (long i = 0; i < power->length; i++)
        r = big_poly_get(r, power->coeffs + i, field->degree, value, &field->prime);
    fq_poly_clear(modulus, context);
    fq_poly_clear(power, context);
    fq_ctx_clear(context);
    fmpz_clear(value);
}

void poly_powmod(uint8_t *r, const uint8_t *a, long a_length, const mp_limb_t *exponent,
                 long limb_count, const uint8_t *m, long m_length, const field_t *field)
{
    const operand_t base = {a, a_length}, modulus = {m, m_length};
    fmpz_t integer;
    fmpz_init(integer);
    fmpz_set_ui_array(integer, exponent, limb_count);
    memset(r, 0, (m_length - 1) * field->size);
    if (field->prime.kind == PRIME_BIG)
        powmod_big(r, base, integer, modulus, field);
    else if (field->degree == 1)
        powmod_word_prime(r, base, integer, modulus, &field->prime);
    else
        powmod_word_extension(r, base, integer, modulus, field);
    fmpz_clear(integer);
}
