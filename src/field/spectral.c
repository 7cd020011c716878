/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Let the modulus f have degree n, and let g be the quotient of x^(2n - 1) by f. The quotient q of
 * a product c by f is the top of g times the top of c (Barrett). If c = a t, it is also the top of
 * a times the top of g t (Shoup). The remainder c - q f has only n terms, so it can be found modulo
 * x^m + 1 for any m >= n, by transforms of half the length.
 *
 * In transforms of the full length, a reduction costs 3, and a product by a prepared factor 3.5. */
#include "field/spectral.h"

#include "bytes/bytes.h"
#include "fourier/fourier.h"

#include <stdlib.h>

typedef struct {
    fourier_plan_t full, half;
    char *reciprocal;      /* the full spectrum of g */
    char *minus_modulus;   /* the half spectrum of -f */
    uint8_t *coefficients; /* of f, to know it again */
    long degree;
} modulus_t;

bool spectral_pays(const field_t *field)
{
    return field->prime.kind == PRIME_BYTE && !field->table && field->degree > 1 &&
           field->degree <= FOURIER_LONGEST / 2 &&
           byte_spectra_pay(field->degree, field->prime.mod.n);
}

static void fill_modulus(modulus_t *modulus, const field_t *field)
{
    const prime_t *prime = &field->prime;
    const long n = field->degree;
    const fourier_plan_t full = fourier_plan(2 * n - 1, n, prime->mod.n);
    const fourier_plan_t half = fourier_plan(n, 2 * n + 1, prime->mod.n);
    const scratch_mark_t mark = scratch_mark();
    uint8_t *terms = scratch_alloc(n + 1, 1);
    free(modulus->reciprocal);
    /* The degree stays 0 until all is in place, in case the work is abandoned. */
    *modulus = (modulus_t){.full = full, .half = half};
    modulus->reciprocal =
        aligned_alloc(64, full.spectrum_bytes + half.spectrum_bytes + half.length);
    if (!modulus->reciprocal)
        work_fail("out of memory");
    modulus->minus_modulus = modulus->reciprocal + full.spectrum_bytes;
    modulus->coefficients = (uint8_t *)modulus->minus_modulus + half.spectrum_bytes;
    memcpy(modulus->coefficients, field->modulus, n);
    prime_vec_reverse(terms, field->reciprocal, n, prime);
    fourier_forward(modulus->reciprocal, terms, n, &full);
    prime_vec_neg(terms, field->modulus, n + 1, prime);
    if (half.length == n)
        prime_vec_sub(terms, terms, terms + n, 1, prime);
    fourier_forward(modulus->minus_modulus, terms, FLINT_MIN(n + 1, half.length), &half);
    modulus->degree = n;
    scratch_release(mark);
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

/* The n - 1 terms of a times the given full spectrum, from x^first on. */
static void top_of_product(uint8_t *r, long first, const uint8_t *a, long count,
                           const void *spectrum, void *room, const modulus_t *modulus)
{
    fourier_forward(room, a, count, &modulus->full);
    fourier_backward(r, first, modulus->degree - 1, (fourier_sum_t){room, spectrum, NULL, NULL},
                     room, &modulus->full);
}

static void *new_room(const modulus_t *modulus)
{
    return scratch_alloc(1,
                         FLINT_MAX(modulus->full.spectrum_bytes, 2 * modulus->half.spectrum_bytes));
}

void spectral_reduce(uint8_t *r, const uint8_t *polynomial, const field_t *field)
{
    const modulus_t *modulus = modulus_of(field);
    const long n = field->degree, wrapped = 2 * n - 1 - modulus->half.length;
    const scratch_mark_t mark = scratch_mark();
    void *room = new_room(modulus);
    uint8_t *terms = scratch_alloc(n, 1);
    top_of_product(terms, n - 1, polynomial + n, n - 1, modulus->reciprocal, room, modulus);
    fourier_forward(room, terms, n - 1, &modulus->half);
    fourier_backward(terms, 0, n, (fourier_sum_t){room, modulus->minus_modulus, NULL, NULL}, room,
                     &modulus->half);
    if (wrapped > 0)
        prime_vec_sub(terms, terms, polynomial + modulus->half.length, wrapped, &field->prime);
    field_add(r, polynomial, terms, field);
    scratch_release(mark);
}

/* A prepared factor is the full spectrum of the top of g t, and then the half spectrum of t. */
size_t spectral_factor_size(const field_t *field)
{
    const long n = field->degree;
    return fourier_plan(2 * n - 1, n, field->prime.mod.n).spectrum_bytes +
           fourier_plan(n, 2 * n + 1, field->prime.mod.n).spectrum_bytes;
}

void spectral_prepare(void *factor, const uint8_t *t, const field_t *field)
{
    const modulus_t *modulus = modulus_of(field);
    const long n = field->degree;
    const scratch_mark_t mark = scratch_mark();
    uint8_t *top = scratch_alloc(n, 1);
    top_of_product(top, n, t, n, modulus->reciprocal, factor, modulus);
    fourier_forward(factor, top, n - 1, &modulus->full);
    fourier_forward((char *)factor + modulus->full.spectrum_bytes, t, n, &modulus->half);
    scratch_release(mark);
}

void spectral_mul(uint8_t *r, const uint8_t *a, const void *factor, const field_t *field)
{
    const modulus_t *modulus = modulus_of(field);
    const long n = field->degree;
    const scratch_mark_t mark = scratch_mark();
    char *room = new_room(modulus), *other = room + modulus->half.spectrum_bytes;
    uint8_t *quotient = scratch_alloc(n, 1);
    top_of_product(quotient, n - 1, a, n, factor, room, modulus);
    fourier_forward(room, a, n, &modulus->half);
    fourier_forward(other, quotient, n - 1, &modulus->half);
    const fourier_sum_t sum = {room, (const char *)factor + modulus->full.spectrum_bytes, other,
                               modulus->minus_modulus};
    fourier_backward(r, 0, n, sum, room, &modulus->half);
    scratch_release(mark);
}
