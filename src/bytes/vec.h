/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Vectors of residues. The file of a path defines VEC_BYTES, TILE_ROWS, NATIVE_DOT, HAS_LOOKUP and
 * TARGET, includes kernels.h, and then defines the primitives that are declared here.
 *
 * All products come from vec_dot, which sums four of them in each 32-bit lane. So a vector of
 * results is held in four vectors of sums, its phases: byte 4l + j belongs to lane l of phase j. */
#ifndef LANG_BYTES_VEC_H
#define LANG_BYTES_VEC_H

#include "bytes/path.h"

#define INLINE static inline __attribute__((always_inline)) TARGET

typedef uint8_t vec_t __attribute__((vector_size(VEC_BYTES)));
typedef uint16_t vec16_t __attribute__((vector_size(VEC_BYTES)));
typedef uint32_t vec32_t __attribute__((vector_size(VEC_BYTES)));
typedef uint64_t vec64_t __attribute__((vector_size(VEC_BYTES)));

/* How large the terms are, which matters where vec_dot is not one instruction (NATIVE_DOT). */
typedef enum {
    TERMS_TINY,  /* the sum of half the terms fits 16 bits, so a lane holds two such sums */
    TERMS_SMALL, /* p < 128: two terms fit in 15 bits */
    TERMS_LARGE
} terms_t;

/* The primitives. A part has from 1 to VEC_BYTES - 1 bytes; the rest is loaded as zeros. */
INLINE vec_t vec_load_part(const uint8_t *from, long count);
INLINE void vec_store_part(uint8_t *to, vec_t x, long count);
INLINE vec16_t vec_mul_high(vec16_t x, uint8_t y);
/* Between the low half of the bytes and the even bytes. */
INLINE vec_t vec_spread_half(vec_t x);
INLINE vec_t vec_gather_half(vec16_t x);
/* Moves each lane up by one, and the last to the front. */
INLINE vec_t vec_rotate(vec_t x);
#if HAS_LOOKUP
/* Each pick chooses among the LOOKUP_BYTES bytes of x around it; 128 chooses zero. */
INLINE vec_t vec_lookup(vec_t x, vec_t picks);
#endif
/* Adds to each lane, modulo 2^32, the four products of a byte of x and a signed byte of y. */
INLINE vec32_t vec_dot(vec32_t sum, vec_t x, vec_t y, terms_t terms);
/* Between bytes that are 0 or 1 and the low VEC_BYTES bits of a word. */
INLINE uint64_t vec_to_bits(vec_t x);
INLINE vec_t vec_from_bits(uint64_t bits);

/* Calls an inline function with a constant for its last argument, the size of the terms. */
#define CALL_FOR_TERMS(count, p, function, ...)                                                    \
    do {                                                                                           \
        if (NATIVE_DOT || (p) > 128)                                                               \
            function(__VA_ARGS__, TERMS_LARGE);                                                    \
        else if (((count) / 2 + 2) * ((p)-1) * ((p)-1) > UINT16_MAX)                               \
            function(__VA_ARGS__, TERMS_SMALL);                                                    \
        else                                                                                       \
            function(__VA_ARGS__, TERMS_TINY);                                                     \
    } while (0)

/* These move count bytes, or a whole vector if that is less. */
INLINE vec_t vec_load(const uint8_t *from, long count)
{
    if (count < VEC_BYTES)
        return vec_load_part(from, count);
    vec_t x;
    memcpy(&x, from, sizeof x);
    return x;
}

INLINE void vec_store(uint8_t *to, vec_t x, long count)
{
    if (count < VEC_BYTES)
        vec_store_part(to, x, count);
    else
        memcpy(to, &x, sizeof x);
}

/* Four bytes, in every lane. */
INLINE vec_t vec_repeat(const uint8_t *four)
{
    uint32_t lane;
    memcpy(&lane, four, sizeof lane);
    return (vec_t)((vec32_t){0} + lane);
}

/* x - y, for y <= p. */
INLINE vec_t vec_sub(vec_t x, vec_t y, byte_modulus_t mod)
{
    return x - y + ((vec_t)(x < y) & (uint8_t)mod.p);
}

/* The same residues as signed bytes. Beyond p = 128 they are at most p / 2 in size. */
INLINE vec_t vec_signed(vec_t x, byte_modulus_t mod)
{
    return mod.p < 128 ? x : x - ((vec_t)(x > (uint8_t)(mod.p / 2)) & (uint8_t)mod.p);
}

/* c * x. The fraction c / p is rounded up to 16 bits, so the fractional part of c * x / p comes
 * out too large by at most x / 2^16, which is less than 1 / p. */
INLINE vec_t vec_scale(vec_t x, unsigned c, byte_modulus_t mod)
{
    uint16_t fraction = (c * mod.reciprocal >> 16) + 1;
    vec16_t even = vec_mul_high(((vec16_t)x & 0xff) * fraction, mod.p);
    vec16_t odd = vec_mul_high(((vec16_t)x >> 8) * fraction, mod.p);
    return (vec_t)(even | odd << 8);
}

INLINE vec32_t vec_total(vec32_t sum, terms_t terms)
{
    return terms == TERMS_TINY ? (sum & 0xffff) + (sum >> 16) : sum;
}

/* Two sums or their negatives modulo p, in the low and the high halves of the lanes. As in
 * byte_reduce, but the fraction is cut to 16 bits: this is exact for sums of size less than
 * 2^32 / p - 2^17, and MOST_TERMS terms of size 250 * 125 are within that. */
INLINE vec16_t vec_remainders(vec32_t low, vec32_t high, bool negate, byte_modulus_t mod,
                              terms_t terms)
{
    uint32_t factor = negate ? -mod.reciprocal : mod.reciprocal;
    vec32_t fractions =
        vec_total(low, terms) * factor >> 16 | (vec_total(high, terms) * factor & 0xffff0000);
    return vec_mul_high((vec16_t)fractions + (uint16_t)((mod.reciprocal >> 17) + 1), mod.p);
}

INLINE vec_t vec_from_phases(const vec32_t sums[4], bool negate, byte_modulus_t mod, terms_t terms)
{
    return (vec_t)(vec_remainders(sums[0], sums[2], negate, mod, terms) |
                   vec_remainders(sums[1], sums[3], negate, mod, terms) << 8);
}

/* memcpy for fewer than VEC_BYTES bytes, without a call. */
INLINE void copy_part(void *to, const void *from, long count)
{
    UNROLLED
    for (long size = VEC_BYTES / 2; size > 0; size /= 2) {
        if (count >= size) {
            long rest = count & (size - 1);
            memcpy(to, from, size);
            memcpy((char *)to + rest, (const char *)from + rest, size);
            return;
        }
    }
}

/* The last count % 8 of count bytes. They are put together in a register, since a vector that is
 * loaded from several recent stores must wait for them. */
INLINE uint64_t load_last_word(const uint8_t *from, long count)
{
    long rest = count & 7;
    uint64_t word = 0;
    if (count >= 8) {
        memcpy(&word, from + count - 8, sizeof word);
        return word >> 8 >> (56 - 8 * rest);
    }
    for (long i = 0; i < rest; i++)
        word |= (uint64_t)from[i] << 8 * i;
    return word;
}

#endif
