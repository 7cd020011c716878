/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Vectors and polynomials over GF(p), for any prime p.
 *
 * A residue takes `width` bytes: one for p < 256, a word for p < 2^64, and as many limbs as p has
 * beyond that. Residues are always reduced, so equal vectors have equal bytes. */
#ifndef LANG_FIELD_PRIME_H
#define LANG_FIELD_PRIME_H

#include "core/flint_compat.h"
#include "core/work.h"

#include <stdint.h>

typedef enum { PRIME_BYTE, PRIME_WORD, PRIME_BIG } prime_kind_t;

typedef struct {
    prime_kind_t kind;
    long width;
    nmod_t mod;         /* unless the kind is PRIME_BIG */
    const ulong *limbs; /* p itself; borrowed */
    long limb_count;
} prime_t;

void prime_init(prime_t *prime, const ulong *limbs, long limb_count);
void prime_get_fmpz(fmpz_t p, const prime_t *prime);

void residue_set_si(uint8_t *r, long value, const prime_t *prime);
void residue_set_fmpz(uint8_t *r, const fmpz_t value, const prime_t *prime);
void residue_get_fmpz(fmpz_t value, const uint8_t *a, const prime_t *prime);

/* For the kinds that fit a word. */
static inline ulong residue_get_ui(const uint8_t *a, long index, const prime_t *prime)
{
    return prime->kind == PRIME_BYTE ? a[index] : ((const ulong *)a)[index];
}

static inline void residue_set_ui(uint8_t *r, long index, ulong reduced, const prime_t *prime)
{
    if (prime->kind == PRIME_BYTE)
        r[index] = (uint8_t)reduced;
    else
        ((ulong *)r)[index] = reduced;
}

/* Whether products of matrices have vector kernels: those of src/bytes or of src/doubles. */
static inline bool prime_has_kernels(const prime_t *prime)
{
    return prime->kind != PRIME_BIG && prime->mod.n <= UINT32_MAX;
}

/* Barrett's reduction for such a prime, where a word holds a product and two more residues. */
typedef struct {
    ulong p, reciprocal;
} half_modulus_t;

static inline half_modulus_t half_modulus(const prime_t *prime)
{
    /* FLINT keeps the reciprocal of p 2^norm, without its leading bit. */
    const nmod_t mod = prime->mod;
    return (half_modulus_t){mod.n, UWORD(1) << mod.norm | mod.ninv >> (FLINT_BITS - mod.norm)};
}

static inline ulong half_reduce(ulong x, half_modulus_t mod)
{
    const ulong rest = x - (ulong)((unsigned __int128)x * mod.reciprocal >> FLINT_BITS) * mod.p;
    return FLINT_MIN(rest, rest - mod.p);
}

/* In these, r may be any of the inputs. */
void prime_vec_add(uint8_t *r, const uint8_t *a, const uint8_t *b, long length,
                   const prime_t *prime);
void prime_vec_sub(uint8_t *r, const uint8_t *a, const uint8_t *b, long length,
                   const prime_t *prime);
void prime_vec_neg(uint8_t *r, const uint8_t *a, long length, const prime_t *prime);
/* r += c * a, for a residue c outside r. */
void prime_vec_addmul(uint8_t *r, const uint8_t *a, const uint8_t *c, long length,
                      const prime_t *prime);
bool prime_vec_is_zero(const uint8_t *a, long length, const prime_t *prime);

/* Uniform residues from a seed, which the host draws from its own random source. */
void prime_vec_random(uint8_t *r, long length, uint64_t seed, const prime_t *prime);

/* The a_length + b_length - 1 coefficients of a * b. Lengths are positive; r overlaps no factor. */
void prime_poly_mul(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b, long b_length,
                    const prime_t *prime);

/* The first `length` coefficients of 1 / a, for a series with constant term 1. */
void prime_series_inv(uint8_t *r, long length, const uint8_t *a, long a_length,
                      const prime_t *prime);

/* The inverse of a, which has n coefficients, modulo one of degree n; false if there is none. */
bool prime_poly_invmod(uint8_t *r, const uint8_t *a, const uint8_t *modulus, long n,
                       const prime_t *prime);

/* r does not overlap a. */
void prime_vec_reverse(uint8_t *r, const uint8_t *a, long length, const prime_t *prime);

#endif
