/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Let the modulus f have degree n, and let g be the quotient of x^(2n - 1) by f. The quotient q of
 * a product c by f is the top of g times the top of c (Barrett). If c = a t, it is also the top of
 * a times the top of g t (Shoup). The remainder c - q f has only n terms, so it can be found modulo
 * x^m + 1 for any m >= n, by transforms of half the length.
 *
 * In transforms of the full length, a reduction costs 3, and a product by a prepared factor 3.5.
 *
 * Lengths of transforms lie far apart, so m may fall a little short of n. The few terms that then
 * wrap around come from short products of the ends of the factors. */
#include "field/spectral.h"

#include "bytes/bytes.h"
#include "fourier/fourier.h"

#include <stdlib.h>

/* A polynomial with its spectrum. */
typedef struct {
    uint8_t *terms;
    long length;
    void *spectrum;
} operand_t;

typedef struct {
    fourier_plan_t full, half;
    operand_t reciprocal;    /* g, with its full spectrum */
    operand_t minus_modulus; /* -f, with its half spectrum */
    uint8_t *coefficients;   /* of f, to know it again */
    long degree;
} modulus_t;

bool spectral_pays(const field_t *field)
{
    return field->prime.kind == PRIME_BYTE && !field->table && field->degree > 1 &&
           field->degree <= FOURIER_LONGEST / 2 &&
           byte_spectra_pay(field->degree, field->prime.mod.n);
}

static fourier_plan_t half_plan(const field_t *field)
{
    /* Up to this part of the terms, the short products cost less than the next length. */
    enum { WRAPPED_PART = 13 };
    const long n = field->degree;
    return fourier_plan(n - n / WRAPPED_PART, 2 * n + 1, field->prime.mod.n);
}

static fourier_plan_t full_plan(const field_t *field)
{
    return fourier_plan(2 * half_plan(field).length, field->degree, field->prime.mod.n);
}

/* The half spectrum of a polynomial with at most n + 1 terms. */
static void forward_half(void *spectrum, const uint8_t *a, long count, const modulus_t *modulus)
{
    const long m = modulus->half.length;
    if (count <= m) {
        fourier_forward(spectrum, a, count, &modulus->half);
        return;
    }
    const scratch_mark_t mark = scratch_mark();
    uint8_t *folded = memcpy(scratch_alloc(m, 1), a, m);
    byte_vec_addmul(folded, a, a + m, modulus->half.p - 1, count - m, modulus->half.p);
    fourier_forward(spectrum, folded, m, &modulus->half);
    scratch_release(mark);
}

static void fill_modulus(modulus_t *modulus, const field_t *field)
{
    const long n = field->degree;
    const fourier_plan_t full = full_plan(field), half = half_plan(field);
    free(modulus->reciprocal.spectrum);
    /* The degree stays 0 until all is in place, in case the work is abandoned. */
    *modulus = (modulus_t){.full = full, .half = half};
    uint8_t *room = aligned_alloc(64, full.spectrum_bytes + half.spectrum_bytes + 2 * full.length);
    if (!room)
        work_fail("out of memory");
    uint8_t *terms = room + full.spectrum_bytes + half.spectrum_bytes;
    modulus->reciprocal = (operand_t){terms, n, room};
    modulus->minus_modulus = (operand_t){terms + n, n + 1, room + full.spectrum_bytes};
    modulus->coefficients = memcpy(terms + 2 * n + 1, field->modulus, n);
    prime_vec_reverse(terms, field->reciprocal, n, &field->prime);
    fourier_forward(room, terms, n, &full);
    prime_vec_neg(terms + n, field->modulus, n + 1, &field->prime);
    forward_half(modulus->minus_modulus.spectrum, terms + n, n + 1, modulus);
    modulus->degree = n;
}

/* The spectra depend on the vector path, so they are no part of a field's description. Those of the
 * last field stay with the process; a change of field costs a quarter of a product. */
static const modulus_t *modulus_of(const field_t *field)
{
    static modulus_t last;
    if (last.degree != field->degree || last.full.p != field->prime.mod.n ||
        last.full.path != byte_path_current() ||
        memcmp(last.coefficients, field->modulus, field->degree) != 0)
        fill_modulus(&last, field);
    return &last;
}

/* The top n - 1 terms of a * b, where b has a full spectrum. It overwrites the spectrum `room`. */
static void top_of_product(uint8_t *r, const uint8_t *a, long count, operand_t b, void *room,
                           const modulus_t *modulus)
{
    const long length = count + b.length - 1, kept = modulus->degree - 1;
    const long wrapped = FLINT_MAX(length - modulus->full.length, 0);
    fourier_forward(room, a, count, &modulus->full);
    fourier_backward(r, length - kept, kept - wrapped,
                     (fourier_sum_t){room, b.spectrum, NULL, NULL}, room, &modulus->full);
    if (wrapped == 0)
        return;
    byte_poly_mul(room, a + count - wrapped, wrapped, b.terms + b.length - wrapped, wrapped,
                  modulus->full.p);
    memcpy(r + kept - wrapped, (const uint8_t *)room + wrapped - 1, wrapped);
}

/* Turns a remainder modulo x^m + 1 into the remainder itself, which is c - q f. Only the first
 * n - m > 0 terms of c are read. room is for a product of that length. */
static void unwrap(uint8_t *r, const uint8_t *c, const uint8_t *quotient, uint8_t *room,
                   const modulus_t *modulus)
{
    const unsigned p = modulus->half.p;
    const long m = modulus->half.length, wrapped = modulus->degree - m;
    byte_poly_mul(room, quotient, wrapped, modulus->minus_modulus.terms, wrapped, p);
    byte_vec_addmul(room, room, c, 1, wrapped, p);
    byte_vec_addmul(r + m, room, r, p - 1, wrapped, p);
    memcpy(r, room, wrapped);
}

static uint8_t *new_room(const modulus_t *modulus)
{
    return scratch_alloc(1,
                         FLINT_MAX(modulus->full.spectrum_bytes, 2 * modulus->half.spectrum_bytes));
}

void spectral_reduce(uint8_t *r, const uint8_t *polynomial, const field_t *field)
{
    const modulus_t *modulus = modulus_of(field);
    const long n = field->degree, m = modulus->half.length, length = 2 * n - 1;
    const scratch_mark_t mark = scratch_mark();
    uint8_t *room = new_room(modulus), *quotient = scratch_alloc(2, n), *terms = quotient + n;
    top_of_product(quotient, polynomial + n, n - 1, modulus->reciprocal, room, modulus);
    forward_half(room, quotient, n - 1, modulus);
    const fourier_sum_t product = {room, modulus->minus_modulus.spectrum, NULL, NULL};
    fourier_backward(terms, 0, FLINT_MIN(n, m), product, room, &modulus->half);
    for (long at = 0; at < length; at += m)
        (at == m ? prime_vec_sub : prime_vec_add)(
            terms, terms, polynomial + at, FLINT_MIN(FLINT_MIN(n, m), length - at), &field->prime);
    if (n > m)
        unwrap(terms, polynomial, quotient, room, modulus);
    field_set(r, terms, field);
    scratch_release(mark);
}

/* A prepared factor holds the two spectra of these, and then their terms. */
typedef struct {
    operand_t top;   /* the top of g t, with its full spectrum */
    operand_t value; /* t, with its half spectrum */
} prepared_t;

static prepared_t prepared_view(const void *factor, const modulus_t *modulus)
{
    const long n = modulus->degree;
    uint8_t *full = (uint8_t *)factor, *half = full + modulus->full.spectrum_bytes;
    uint8_t *terms = half + modulus->half.spectrum_bytes;
    return (prepared_t){{terms + n, n - 1, full}, {terms, n, half}};
}

size_t spectral_factor_size(const field_t *field)
{
    return full_plan(field).spectrum_bytes + half_plan(field).spectrum_bytes + 2 * field->size;
}

void spectral_prepare(void *factor, const uint8_t *t, const field_t *field)
{
    const modulus_t *modulus = modulus_of(field);
    const long n = field->degree;
    const prepared_t made = prepared_view(factor, modulus);
    top_of_product(made.top.terms, t, n, modulus->reciprocal, made.top.spectrum, modulus);
    fourier_forward(made.top.spectrum, made.top.terms, n - 1, &modulus->full);
    forward_half(made.value.spectrum, t, n, modulus);
    field_set(made.value.terms, t, field);
}

void spectral_mul(uint8_t *r, const uint8_t *a, const void *factor, const field_t *field)
{
    const modulus_t *modulus = modulus_of(field);
    const long n = field->degree, m = modulus->half.length;
    const prepared_t t = prepared_view(factor, modulus);
    const scratch_mark_t mark = scratch_mark();
    uint8_t *room = new_room(modulus), *other = room + modulus->half.spectrum_bytes;
    uint8_t *quotient = scratch_alloc(2, n), *low = quotient + n;
    top_of_product(quotient, a, n, t.top, room, modulus);
    forward_half(room, a, n, modulus);
    forward_half(other, quotient, n - 1, modulus);
    if (n > m)
        byte_poly_mul(low, a, n - m, t.value.terms, n - m, modulus->half.p);
    const fourier_sum_t sum = {room, t.value.spectrum, other, modulus->minus_modulus.spectrum};
    fourier_backward(r, 0, FLINT_MIN(n, m), sum, room, &modulus->half);
    if (n > m)
        unwrap(r, low, quotient, room, modulus);
    scratch_release(mark);
}
