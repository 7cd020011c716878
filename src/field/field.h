/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Elements of K = GF(p)[x] / (modulus): `degree` residues each, constant term first.
 *
 * In every operation the output may be any of the inputs. Equal elements have equal bytes, and
 * zero is all zero bytes. Elements are aligned to a word unless residues are bytes. */
#ifndef LANG_FIELD_FIELD_H
#define LANG_FIELD_FIELD_H

#include "field/prime.h"

#include <string.h>

/* A view on the flat description that field_describe writes. */
typedef struct {
    prime_t prime;
    long degree;
    long size;                 /* bytes in an element */
    bool is_byte;              /* a prime field of bytes: the inline cases below */
    uint32_t byte_reciprocal;  /* 2^24 / p, rounded up */
    const uint8_t *modulus;    /* monic: degree + 1 residues */
    const uint8_t *reciprocal; /* degree terms of 1 / reversed modulus */
    const void *table;         /* for byte_ext_mul, or NULL */
} field_t;

/* A description holds no pointers, so the host may move it and save it. */
size_t field_description_size(const prime_t *prime, long degree);
void field_describe(void *description, const prime_t *prime, const uint8_t *modulus, long degree);
void field_view(field_t *field, const void *description);

/* GF(p), without a modulus. It borrows from field. */
field_t field_prime_subfield(const field_t *field);

/* r = a * b + addend, where addend may be NULL. */
void field_mul_general(uint8_t *r, const uint8_t *a, const uint8_t *b, const uint8_t *addend,
                       const field_t *field);
/* r += c * a */
void field_addmul_si(uint8_t *r, const uint8_t *a, long c, const field_t *field);
void field_mul_si(uint8_t *r, const uint8_t *a, long c, const field_t *field);
void field_set_si(uint8_t *r, long value, const field_t *field);
bool field_is_one(const uint8_t *a, const field_t *field);

/* Fails through work_fail if a is zero. */
void field_inv(uint8_t *r, const uint8_t *a, const field_t *field);
void field_pow_si(uint8_t *r, const uint8_t *a, long exponent, const field_t *field);
/* The exponent is a natural number, given by its limbs. */
void field_pow(uint8_t *r, const uint8_t *a, const ulong *exponent, long limb_count,
               const field_t *field);

/* Reduces a polynomial with 2 * degree - 1 coefficients. */
void field_reduce(uint8_t *r, const uint8_t *polynomial, const field_t *field);

/* A GF(p)-linear functional is given by its values on 1, x, x^2, ... r gets y -> phi(a * y). */
void field_functional_mul(uint8_t *r, const uint8_t *phi, const uint8_t *a, const field_t *field);

/* x mod p for x < 2^16. */
static inline uint8_t field_byte_reduce(uint32_t x, const field_t *field)
{
    const uint32_t quotient = (uint32_t)(((uint64_t)x * field->byte_reciprocal) >> 24);
    return (uint8_t)(x - quotient * (uint32_t)field->prime.mod.n);
}

static inline bool field_is_zero(const uint8_t *a, const field_t *field)
{
    return field->is_byte ? *a == 0 : prime_vec_is_zero(a, field->degree, &field->prime);
}

/* Whether a lies in GF(p). */
static inline bool field_is_residue(const uint8_t *a, const field_t *field)
{
    return prime_vec_is_zero(a + field->prime.width, field->degree - 1, &field->prime);
}

static inline void field_zero(uint8_t *r, const field_t *field)
{
    if (field->is_byte)
        *r = 0;
    else
        memset(r, 0, field->size);
}

static inline void field_set(uint8_t *r, const uint8_t *a, const field_t *field)
{
    if (field->is_byte)
        *r = *a;
    else
        memmove(r, a, field->size);
}

static inline void field_add(uint8_t *r, const uint8_t *a, const uint8_t *b, const field_t *field)
{
    if (field->is_byte)
        *r = field_byte_reduce(*a + *b, field);
    else
        prime_vec_add(r, a, b, field->degree, &field->prime);
}

static inline void field_sub(uint8_t *r, const uint8_t *a, const uint8_t *b, const field_t *field)
{
    if (field->is_byte)
        *r = field_byte_reduce(*a + field->prime.mod.n - *b, field);
    else
        prime_vec_sub(r, a, b, field->degree, &field->prime);
}

static inline void field_neg(uint8_t *r, const uint8_t *a, const field_t *field)
{
    if (field->is_byte)
        *r = *a ? field->prime.mod.n - *a : 0;
    else
        prime_vec_neg(r, a, field->degree, &field->prime);
}

static inline void field_mul(uint8_t *r, const uint8_t *a, const uint8_t *b, const field_t *field)
{
    if (field->is_byte)
        *r = field_byte_reduce(*a * *b, field);
    else
        field_mul_general(r, a, b, NULL, field);
}

/* r += a * b */
static inline void field_addmul(uint8_t *r, const uint8_t *a, const uint8_t *b,
                                const field_t *field)
{
    if (field->is_byte)
        *r = field_byte_reduce(*a * *b + *r, field);
    else
        field_mul_general(r, a, b, r, field);
}

#endif
