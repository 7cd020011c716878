/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "field/prime.h"

#include "bytes/bytes.h"

#include <string.h>

void prime_init(prime_t *prime, const ulong *limbs, long limb_count)
{
    *prime = (prime_t){.limbs = limbs, .limb_count = limb_count};
    prime->kind = limb_count > 1 ? PRIME_BIG : limbs[0] < 256 ? PRIME_BYTE : PRIME_WORD;
    prime->width = prime->kind == PRIME_BYTE ? 1 : limb_count * (long)sizeof(ulong);
    if (prime->kind != PRIME_BIG)
        nmod_init(&prime->mod, limbs[0]);
}

void prime_get_fmpz(fmpz_t p, const prime_t *prime)
{
    fmpz_set_ui_array(p, prime->limbs, prime->limb_count);
}

void residue_set_si(uint8_t *r, long value, const prime_t *prime)
{
    ulong magnitude = value < 0 ? -(ulong)value : (ulong)value;
    if (prime->kind == PRIME_BIG) {
        memset(r, 0, prime->width);
        *(ulong *)r = magnitude;
        if (value < 0)
            prime_vec_neg(r, r, 1, prime);
        return;
    }
    if (magnitude >= prime->mod.n)
        magnitude %= prime->mod.n;
    residue_set_ui(r, 0, value < 0 ? nmod_neg(magnitude, prime->mod) : magnitude, prime);
}

void residue_set_fmpz(uint8_t *r, const fmpz_t value, const prime_t *prime)
{
    if (prime->kind != PRIME_BIG) {
        residue_set_ui(r, 0, fmpz_fdiv_ui(value, prime->mod.n), prime);
        return;
    }
    fmpz_t reduced;
    fmpz_init(reduced);
    prime_get_fmpz(reduced, prime);
    fmpz_mod(reduced, value, reduced);
    fmpz_get_ui_array((ulong *)r, prime->limb_count, reduced);
    fmpz_clear(reduced);
}

void residue_get_fmpz(fmpz_t value, const uint8_t *a, const prime_t *prime)
{
    if (prime->kind == PRIME_BYTE)
        fmpz_set_ui(value, *a);
    else
        fmpz_set_ui_array(value, (const ulong *)a, prime->limb_count);
}

void prime_vec_add(uint8_t *r, const uint8_t *a, const uint8_t *b, long length,
                   const prime_t *prime)
{
    const long limbs = prime->limb_count;
    if (prime->kind == PRIME_BYTE)
        byte_vec_addmul(r, a, b, 1, length, prime->mod.n);
    else if (prime->kind == PRIME_WORD)
        _nmod_vec_add((ulong *)r, (const ulong *)a, (const ulong *)b, length, prime->mod);
    else
        for (long i = 0; i < length * limbs; i += limbs) {
            ulong *sum = (ulong *)r + i;
            if (mpn_add_n(sum, (const ulong *)a + i, (const ulong *)b + i, limbs) ||
                mpn_cmp(sum, prime->limbs, limbs) >= 0)
                mpn_sub_n(sum, sum, prime->limbs, limbs);
        }
}

void prime_vec_sub(uint8_t *r, const uint8_t *a, const uint8_t *b, long length,
                   const prime_t *prime)
{
    const long limbs = prime->limb_count;
    if (prime->kind == PRIME_BYTE)
        byte_vec_addmul(r, a, b, prime->mod.n - 1, length, prime->mod.n);
    else if (prime->kind == PRIME_WORD)
        _nmod_vec_sub((ulong *)r, (const ulong *)a, (const ulong *)b, length, prime->mod);
    else
        for (long i = 0; i < length * limbs; i += limbs) {
            ulong *difference = (ulong *)r + i;
            if (mpn_sub_n(difference, (const ulong *)a + i, (const ulong *)b + i, limbs))
                mpn_add_n(difference, difference, prime->limbs, limbs);
        }
}

void prime_vec_neg(uint8_t *r, const uint8_t *a, long length, const prime_t *prime)
{
    if (prime->kind == PRIME_BYTE) /* -a = a + (p - 2) a */
        byte_vec_addmul(r, a, a, prime->mod.n - 2, length, prime->mod.n);
    else if (prime->kind == PRIME_WORD)
        _nmod_vec_neg((ulong *)r, (const ulong *)a, length, prime->mod);
    else
        for (long i = 0; i < length * prime->width; i += prime->width) {
            if (prime_vec_is_zero(a + i, 1, prime))
                memset(r + i, 0, prime->width);
            else
                mpn_sub_n((ulong *)(r + i), prime->limbs, (const ulong *)(a + i),
                          prime->limb_count);
        }
}

static void big_vec_addmul(ulong *r, const ulong *a, const ulong *c, long length,
                           const prime_t *prime)
{
    const long limbs = prime->limb_count;
    const scratch_mark_t mark = scratch_mark();
    ulong *product = scratch_alloc(3 * limbs + 1, sizeof(ulong));
    for (long i = 0; i < length * limbs; i += limbs) {
        mpn_mul_n(product, a + i, c, limbs);
        mpn_add(product, product, 2 * limbs, r + i, limbs);
        mpn_tdiv_qr(product + 2 * limbs, r + i, 0, product, 2 * limbs, prime->limbs, limbs);
    }
    scratch_release(mark);
}

void prime_vec_addmul(uint8_t *r, const uint8_t *a, const uint8_t *c, long length,
                      const prime_t *prime)
{
    if (prime->kind == PRIME_BYTE)
        byte_vec_addmul(r, r, a, *c, length, prime->mod.n);
    else if (prime->kind == PRIME_WORD)
        _nmod_vec_scalar_addmul_nmod((ulong *)r, (const ulong *)a, length, *(const ulong *)c,
                                     prime->mod);
    else
        big_vec_addmul((ulong *)r, (const ulong *)a, (const ulong *)c, length, prime);
}

bool prime_vec_is_zero(const uint8_t *a, long length, const prime_t *prime)
{
    /* All bytes are equal to the first. */
    return length == 0 || (a[0] == 0 && memcmp(a, a + 1, length * prime->width - 1) == 0);
}

/* Steele, Lea and Flood's SplitMix64. */
static uint64_t random_word(uint64_t *state)
{
    uint64_t z = *state += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
}

void prime_vec_random(uint8_t *r, long length, uint64_t seed, const prime_t *prime)
{
    if (prime->kind == PRIME_BYTE) {
        for (long i = 0; i < length; i++) /* the bias is below 2^-48 */
            r[i] = (uint8_t)(((random_word(&seed) >> 8) * prime->mod.n) >> 56);
        return;
    }
    /* One limb more than p has keeps the bias below 2^-64. */
    const long limbs = prime->limb_count;
    const scratch_mark_t mark = scratch_mark();
    ulong *wide = scratch_alloc(limbs + 1, sizeof(ulong));
    ulong quotient[2];
    for (long i = 0; i < length; i++) {
        for (long j = 0; j <= limbs; j++)
            wide[j] = random_word(&seed);
        mpn_tdiv_qr(quotient, (ulong *)r + i * limbs, 0, wide, limbs + 1, prime->limbs, limbs);
    }
    scratch_release(mark);
}

void prime_vec_reverse(uint8_t *r, const uint8_t *a, long length, const prime_t *prime)
{
    if (prime->kind == PRIME_BYTE)
        for (long i = 0; i < length; i++)
            r[i] = a[length - 1 - i];
    else
        for (long i = 0; i < length; i++)
            memcpy(r + i * prime->width, a + (length - 1 - i) * prime->width, prime->width);
}
