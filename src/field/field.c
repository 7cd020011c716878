/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "field/field.h"

#include "bytes/bytes.h"
#include "field/spectral.h"

/* A description is this header, the limbs of p, the modulus, its reciprocal, and the table. */
typedef struct {
    long limb_count, degree;
    ulong limbs[];
} description_t;

static size_t padded_size(long residues, const prime_t *prime)
{
    return (residues * prime->width + sizeof(ulong) - 1) / sizeof(ulong) * sizeof(ulong);
}

static size_t table_size(const prime_t *prime, long degree)
{
    return prime->kind == PRIME_BYTE && degree > 1 ? byte_ext_table_size(degree, prime->mod.n) : 0;
}

size_t field_description_size(const prime_t *prime, long degree)
{
    return sizeof(description_t) + prime->limb_count * sizeof(ulong) +
           2 * padded_size(degree + 1, prime) + table_size(prime, degree);
}

static void field_set_degree(field_t *field, long degree)
{
    field->degree = degree;
    field->size = degree * field->prime.width;
    field->is_byte = field->size == 1;
    field->byte_reciprocal = field->is_byte ? (1U << 24) / (uint32_t)field->prime.mod.n + 1 : 0;
}

void field_view(field_t *field, const void *description)
{
    const description_t *header = description;
    prime_init(&field->prime, header->limbs, header->limb_count);
    field_set_degree(field, header->degree);
    const size_t step = padded_size(field->degree + 1, &field->prime);
    field->modulus = (const uint8_t *)(header->limbs + header->limb_count);
    field->reciprocal = field->modulus + step;
    field->table = table_size(&field->prime, field->degree) ? field->reciprocal + step : NULL;
}

void field_describe(void *description, const prime_t *prime, const uint8_t *modulus, long degree)
{
    description_t *header = description;
    header->limb_count = prime->limb_count;
    header->degree = degree;
    memcpy(header->limbs, prime->limbs, prime->limb_count * sizeof(ulong));

    field_t field;
    field_view(&field, description);
    memcpy((uint8_t *)field.modulus, modulus, (degree + 1) * prime->width);
    const scratch_mark_t mark = scratch_mark();
    uint8_t *reversed = scratch_alloc(degree + 1, prime->width);
    prime_vec_reverse(reversed, modulus, degree + 1, prime);
    prime_series_inv((uint8_t *)field.reciprocal, degree, reversed, degree + 1, prime);
    if (field.table)
        byte_ext_table_init((void *)field.table, modulus, degree, prime->mod.n);
    scratch_release(mark);
}

field_t field_prime_subfield(const field_t *field)
{
    field_t subfield = {.prime = field->prime};
    field_set_degree(&subfield, 1);
    return subfield;
}

/* Barrett's division: the reversed quotient is the reversed top times the reciprocal. */
void field_reduce(uint8_t *r, const uint8_t *polynomial, const field_t *field)
{
    const prime_t *prime = &field->prime;
    const long n = field->degree;
    if (n == 1) {
        field_set(r, polynomial, field);
        return;
    }
    if (spectral_pays(field)) {
        spectral_reduce(r, polynomial, field);
        return;
    }
    const scratch_mark_t mark = scratch_mark();
    uint8_t *quotient = scratch_alloc(3, field->size), *product = quotient + field->size;
    prime_vec_reverse(quotient, polynomial + field->size, n - 1, prime);
    prime_poly_mul(product, quotient, n - 1, field->reciprocal, n - 1, prime);
    prime_vec_reverse(quotient, product, n - 1, prime);
    prime_poly_mul(product, field->modulus, n, quotient, n - 1, prime);
    prime_vec_sub(r, polynomial, product, n, prime);
    scratch_release(mark);
}

/* Up to this degree, the schoolbook beats three of FLINT's products for a prime below 2^32. */
enum { LARGEST_SCHOOLBOOK_DEGREE = 8 };

static void mul_halves(ulong *r, const ulong *a, const ulong *b, const ulong *addend,
                       const field_t *field)
{
    const long n = field->degree;
    const half_modulus_t mod = half_modulus(&field->prime);
    const ulong *modulus = (const ulong *)field->modulus;
    ulong sum[LARGEST_SCHOOLBOOK_DEGREE] = {0};
    /* Horner's rule. Each term is reduced first, since two products may not fit a word. */
    for (long i = n - 1; i >= 0; i--) {
        const ulong factor = mod.p - sum[n - 1];
        for (long j = n - 1; j >= 0; j--) {
            const ulong term = half_reduce(a[i] * b[j] + (addend && i == 0 ? addend[j] : 0), mod);
            sum[j] = i == n - 1
                         ? term
                         : half_reduce(factor * modulus[j] + (j > 0 ? sum[j - 1] : 0) + term, mod);
        }
    }
    memcpy(r, sum, n * sizeof *r);
}

void field_mul_general(uint8_t *r, const uint8_t *a, const uint8_t *b, const uint8_t *addend,
                       const field_t *field)
{
    const prime_t *prime = &field->prime;
    const long n = field->degree;
    if (field->table) {
        byte_ext_mul(r, a, b, addend, field->table, n, prime->mod.n);
        return;
    }
    if (n == 1 && prime->kind != PRIME_BIG) {
        const ulong product =
            nmod_mul(residue_get_ui(a, 0, prime), residue_get_ui(b, 0, prime), prime->mod);
        const ulong term = addend ? residue_get_ui(addend, 0, prime) : 0;
        residue_set_ui(r, 0, nmod_add(product, term, prime->mod), prime);
        return;
    }
    work_checkpoint();
    if (n <= LARGEST_SCHOOLBOOK_DEGREE && prime_has_kernels(prime)) {
        mul_halves((ulong *)r, (const ulong *)a, (const ulong *)b, (const ulong *)addend, field);
        return;
    }
    const scratch_mark_t mark = scratch_mark();
    uint8_t *product = scratch_zeros(2, field->size);
    const bool a_is_residue = field_is_residue(a, field);
    const bool is_short = a_is_residue || field_is_residue(b, field);
    if (is_short)
        prime_vec_addmul(product, a_is_residue ? b : a, a_is_residue ? a : b, n, prime);
    else
        prime_poly_mul(product, a, n, b, n, prime);
    if (addend)
        prime_vec_add(product, product, addend, n, prime);
    if (is_short)
        field_set(r, product, field);
    else
        field_reduce(r, product, field);
    scratch_release(mark);
}

void field_addmul_si(uint8_t *r, const uint8_t *a, long c, const field_t *field)
{
    if (c == 1) {
        field_add(r, r, a, field);
    } else if (c == -1) {
        field_sub(r, r, a, field);
    } else if (field->prime.kind != PRIME_BIG) {
        ulong residue = 0;
        residue_set_si((uint8_t *)&residue, c, &field->prime);
        prime_vec_addmul(r, a, (const uint8_t *)&residue, field->degree, &field->prime);
    } else {
        const scratch_mark_t mark = scratch_mark();
        uint8_t *residue = scratch_alloc(1, field->prime.width);
        residue_set_si(residue, c, &field->prime);
        prime_vec_addmul(r, a, residue, field->degree, &field->prime);
        scratch_release(mark);
    }
}

void field_mul_si(uint8_t *r, const uint8_t *a, long c, const field_t *field)
{
    if (c == -1) {
        field_neg(r, a, field);
        return;
    }
    field_set(r, a, field);
    if (c != 1)
        field_addmul_si(r, r, c - 1, field);
}

void field_set_si(uint8_t *r, long value, const field_t *field)
{
    field_zero(r, field);
    residue_set_si(r, value, &field->prime);
}

bool field_is_one(const uint8_t *a, const field_t *field)
{
    const prime_t *prime = &field->prime;
    if (residue_get_ui(a, 0, prime) != 1)
        return false;
    for (long i = 1; i < prime->limb_count; i++)
        if (residue_get_ui(a, i, prime) != 0)
            return false;
    return prime_vec_is_zero(a + prime->width, field->degree - 1, prime);
}

static bool residue_inv(uint8_t *r, const uint8_t *a, const prime_t *prime)
{
    if (prime->kind != PRIME_BIG) {
        const ulong residue = residue_get_ui(a, 0, prime);
        residue_set_ui(r, 0, residue ? n_invmod(residue, prime->mod.n) : 0, prime);
        return residue != 0;
    }
    fmpz_t value, p;
    fmpz_init(value);
    fmpz_init(p);
    residue_get_fmpz(value, a, prime);
    prime_get_fmpz(p, prime);
    const bool found = fmpz_invmod(value, value, p);
    residue_set_fmpz(r, value, prime);
    fmpz_clear(value);
    fmpz_clear(p);
    return found;
}

void field_inv(uint8_t *r, const uint8_t *a, const field_t *field)
{
    const prime_t *prime = &field->prime;
    const bool is_residue = field_is_residue(a, field);
    if (is_residue ? !residue_inv(r, a, prime)
                   : !prime_poly_invmod(r, a, field->modulus, field->degree, prime))
        work_fail("division by zero");
    if (is_residue && field->degree > 1)
        memset(r + prime->width, 0, field->size - prime->width);
}

void field_pow(uint8_t *r, const uint8_t *a, const ulong *exponent, long limb_count,
               const field_t *field)
{
    const scratch_mark_t mark = scratch_mark();
    uint8_t *base = scratch_alloc(1, field->size);
    field_set(base, a, field);
    field_set_si(r, 1, field);
    bool started = false;
    for (long limb = limb_count - 1; limb >= 0; limb--) {
        for (long bit = (started ? FLINT_BITS : (long)FLINT_BIT_COUNT(exponent[limb])) - 1;
             bit >= 0; bit--) {
            if (!started) {
                field_set(r, base, field);
                started = true;
                continue;
            }
            field_mul(r, r, r, field);
            if (exponent[limb] >> bit & 1)
                field_mul(r, r, base, field);
        }
        work_checkpoint();
    }
    scratch_release(mark);
}

void field_pow_si(uint8_t *r, const uint8_t *a, long exponent, const field_t *field)
{
    const ulong magnitude = exponent < 0 ? -(ulong)exponent : (ulong)exponent;
    if (exponent < 0)
        field_inv(r, a, field);
    else
        field_set(r, a, field);
    if (magnitude != 1)
        field_pow(r, r, &magnitude, 1, field);
}

/* Extends phi(x^i) by the recurrence of the modulus, and correlates it with a. */
void field_functional_mul(uint8_t *r, const uint8_t *phi, const uint8_t *a, const field_t *field)
{
    const prime_t *prime = &field->prime;
    const long n = field->degree, width = prime->width;
    if (n == 1) {
        field_mul(r, phi, a, field);
        return;
    }
    const scratch_mark_t mark = scratch_mark();
    uint8_t *reversed = scratch_alloc(n + 1, width), *terms = scratch_alloc(2 * n, width);
    uint8_t *product = scratch_alloc(3 * n, width), *tail = scratch_alloc(2 * n, width);
    prime_vec_reverse(reversed, field->modulus, n + 1, prime);
    prime_poly_mul(product, phi, n, reversed, n + 1, prime);
    prime_poly_mul(tail, product + field->size, n - 1, field->reciprocal, n - 1, prime);
    field_set(terms, phi, field);
    prime_vec_neg(terms + field->size, tail, n - 1, prime);
    prime_vec_reverse(reversed, a, n, prime);
    prime_poly_mul(product, terms, 2 * n - 1, reversed, n, prime);
    field_set(r, product + (n - 1) * width, field);
    scratch_release(mark);
}
