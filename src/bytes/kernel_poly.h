/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Schoolbook products of polynomials. With the bytes of each lane of b reversed, one vec_dot of
 * that and a[s + j - 3 .. s + j] adds four terms to each coefficient s + 4l + j of a * b. */
#ifndef LANG_BYTES_KERNEL_POLY_H
#define LANG_BYTES_KERNEL_POLY_H

#include "bytes/vec.h"

/* The most vectors of coefficients that are computed at once. */
enum { MOST_WIDTH = 2 };

/* The form in which the second factor is used. */
INLINE vec_t reverse_lanes(vec_t x, byte_modulus_t mod)
{
    vec16_t turned = (vec16_t)((vec32_t)x << 16 | (vec32_t)x >> 16);
    return vec_signed((vec_t)(turned << 8 | turned >> 8), mod);
}

INLINE void convolve_step(vec32_t sums[4], const uint8_t *a, vec_t b, terms_t terms)
{
    UNROLLED
    for (int j = 0; j < 4; j++)
        sums[j] = vec_dot(sums[j], vec_repeat(a + j - 3), b, terms);
}

/* Copies a factor between margins of zeros, each of that many vectors, and returns its start. */
INLINE const uint8_t *pad_factor(vec_t *room, int margin, const uint8_t *a, long length,
                                 bool reverse, byte_modulus_t mod)
{
    vec_t *start = room + margin, *end = start;
    for (long i = 0; i < length; i += VEC_BYTES) {
        vec_t x = vec_load(a + i, length - i);
        *end++ = reverse ? reverse_lanes(x, mod) : x;
    }
    UNROLLED
    for (int i = 0; i < margin; i++)
        room[i] = end[i] = (vec_t){0};
    return (const uint8_t *)start;
}

/* The first `length` coefficients of a * b, `width` vectors at a time. */
INLINE void convolve_padded(uint8_t *r, long length, const uint8_t *a, long a_length,
                            const uint8_t *b, long b_length, byte_modulus_t mod, long width,
                            terms_t terms)
{
    for (long start = 0; start < length; start += width * VEC_BYTES) {
        vec32_t sums[MOST_WIDTH][4] = {{{0}}};
        long end = smaller(a_length + 3, start + width * VEC_BYTES);
        for (long s = larger(0, start - b_length + 4) & -4; s < end; s += 4) {
            UNROLLED
            for (long v = 0; v < width; v++)
                convolve_step(sums[v], a + s, vec_load(b + start - s + v * VEC_BYTES, VEC_BYTES),
                              terms);
        }
        UNROLLED
        for (long v = 0; v < width; v++) {
            long at = start + v * VEC_BYTES;
            if (at < length)
                vec_store(r + at, vec_from_phases(sums[v], false, mod, terms), length - at);
        }
    }
}

static TARGET void convolve(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b,
                            long b_length, byte_modulus_t mod)
{
    vec_t a_room[MOST_TERMS / VEC_BYTES + 2];
    vec_t b_room[LONGEST_CONVOLUTION / VEC_BYTES + 2 * MOST_WIDTH];
    a = pad_factor(a_room, 1, a, a_length, false, mod);
    b = pad_factor(b_room, MOST_WIDTH, b, b_length, true, mod);
    CALL_FOR_TERMS(a_length, mod.p, convolve_padded, r, a_length + b_length - 1, a, a_length, b,
                   b_length, mod, MOST_WIDTH);
}

/* The high half of the product, as a row, times the table of powers is added to the low half. */
INLINE void reduce_product(uint8_t *r, const uint8_t *product, const uint8_t *addend,
                           const uint8_t *powers, long n, byte_modulus_t mod, terms_t terms)
{
    long stride = round_up(n, 4);
    for (long start = 0; start < n; start += VEC_BYTES) {
        const uint8_t *phase = powers + start;
        vec32_t sums[4] = {{0}};
        for (long k = n & -4; k < 2 * n - 1; k += 4) {
            vec_t x = vec_repeat(product + k);
            UNROLLED
            for (int j = 0; j < 4; j++, phase += stride)
                sums[j] = vec_dot(sums[j], x, vec_load(phase, VEC_BYTES), terms);
        }
        vec_t low = vec_load(product + start, VEC_BYTES);
        if (addend)
            low = vec_sub(low, (uint8_t)mod.p - vec_load(addend + start, n - start), mod);
        vec_store(r + start, vec_sub(low, vec_from_phases(sums, true, mod, terms), mod), n - start);
    }
}

/* When the product fits one vector, no load spans two stores. Such a load would wait for all that
 * came before it, and successive products could not overlap. */
INLINE void ext_mul_short(uint8_t *r, const uint8_t *a, const uint8_t *b, const uint8_t *addend,
                          const uint8_t *powers, long n, byte_modulus_t mod, terms_t terms)
{
    vec_t x = vec_rotate(vec_load_part(a, n)), y = reverse_lanes(vec_load_part(b, n), mod);
    vec32_t sums[4] = {{0}};
    for (long s = 0; s < n + 3; s += 4) {
        convolve_step(sums, (const uint8_t *)&x + 4 + s, y, terms);
        y = vec_rotate(y);
    }
    vec_t product = vec_from_phases(sums, false, mod, terms);
    reduce_product(r, (const uint8_t *)&product, addend, powers, n, mod, terms);
}

INLINE void ext_mul_long(uint8_t *r, const uint8_t *a, const uint8_t *b, const uint8_t *addend,
                         const uint8_t *powers, long n, byte_modulus_t mod, terms_t terms)
{
    vec_t a_room[LARGEST_TABLE_DEGREE / VEC_BYTES + 2], b_room[sizeof a_room / VEC_BYTES];
    _Alignas(VEC_BYTES) uint8_t product[2 * LARGEST_TABLE_DEGREE];
    a = pad_factor(a_room, 1, a, n, false, mod);
    b = pad_factor(b_room, 1, b, n, true, mod);
    convolve_padded(product, round_up(2 * n, VEC_BYTES), a, n, b, n, mod, 1, terms);
    reduce_product(r, product, addend, powers, n, mod, terms);
}

static TARGET void ext_mul(uint8_t *r, const uint8_t *a, const uint8_t *b, const uint8_t *addend,
                           const uint8_t *powers, long n, byte_modulus_t mod)
{
    if (n <= VEC_BYTES / 2)
        CALL_FOR_TERMS(n, mod.p, ext_mul_short, r, a, b, addend, powers, n, mod);
    else
        CALL_FOR_TERMS(n, mod.p, ext_mul_long, r, a, b, addend, powers, n, mod);
}

#endif
