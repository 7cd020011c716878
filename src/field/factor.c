/* Factorisation of polynomials, by FLINT. */
#define LANG_FLINT_POLYNOMIALS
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
    fq_nmod_poly_init(f, context);
    fq_nmod_poly_factor_init(found, context);
    for (long i = 0; i < length; i++) {
        word_poly_set(coefficient, a + i * field->size, field->degree, prime);
        fq_nmod_poly_set_coeff(f, i, coefficient, context);
    }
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

/* value is room for one integer. */
static void big_poly_set(fmpz_poly_t f, const uint8_t *a, long length, fmpz_t value,
                         const prime_t *prime)
{
    fmpz_poly_zero(f);
    for (long i = length - 1; i >= 0; i--) {
        residue_get_fmpz(value, a + i * prime->width, prime);
        fmpz_poly_set_coeff_fmpz(f, i, value);
    }
}

static void big_context_init(fq_ctx_t context, fmpz_t value, const field_t *field)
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
    fq_poly_init(f, context);
    fq_poly_factor_init(found, context);
    for (long i = 0; i < length; i++) {
        big_poly_set(coefficient, a + i * field->size, field->degree, value, &field->prime);
        fq_poly_set_coeff(f, i, coefficient, context);
    }
    if (only_linear)
        fq_poly_roots(found, f, 1, context);
    else
        fq_poly_factor(found, coefficient, f, context);
    const long count = found->num;
    for (long i = 0; i < count; i++) {
        shapes[2 * i] = found->poly[i].length;
        shapes[2 * i + 1] = found->exp[i];
        for (long j = 0; j < found->poly[i].length; j++)
            for (long k = 0; k < field->degree; k++, factors += field->prime.width) {
                fmpz_poly_get_coeff_fmpz(value, found->poly[i].coeffs + j, k);
                residue_set_fmpz(factors, value, &field->prime);
            }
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
