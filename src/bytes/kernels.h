/* SPDX-License-Identifier: GPL-2.0-or-later */
/* All the inner loops, for the instruction set of the file that includes this; see vec.h. */
#ifndef LANG_BYTES_KERNELS_H
#define LANG_BYTES_KERNELS_H

#include "bytes/kernel_bits.h"
#include "bytes/kernel_poly.h"
#include "bytes/kernel_product.h"
#include "bytes/kernel_shift.h"
#include "bytes/kernel_transpose.h"

INLINE void submul_vector(uint8_t *r, const uint8_t *a, const uint8_t *b, unsigned c, long count,
                          byte_modulus_t mod)
{
    vec_t y = vec_load(b, count);
    if (c != 1)
        y = c == mod.p - 1 ? (uint8_t)mod.p - y : vec_scale(y, c, mod);
    vec_store(r, vec_sub(vec_load(a, count), y, mod), count);
}

#if HAS_LOOKUP
/* submul on whole vectors, where a sum of two residues can pick its remainder from a table. */
INLINE long submul_by_lookup(uint8_t *r, const uint8_t *a, const uint8_t *b, unsigned c,
                             long length, byte_modulus_t mod)
{
    vec_t places;
    for (int i = 0; i < VEC_BYTES; i++)
        places[i] = i % LOOKUP_BYTES;
    const vec_t remainders = vec_scale(places, 1, mod);
    const vec_t multiples = vec_scale(places, c ? mod.p - c : 0, mod);
    long i = 0;
    for (; i + VEC_BYTES <= length; i += VEC_BYTES) {
        vec_t sum = vec_load(a + i, VEC_BYTES) + vec_lookup(multiples, vec_load(b + i, VEC_BYTES));
        vec_store(r + i, vec_lookup(remainders, sum), VEC_BYTES);
    }
    return i;
}
#endif

static TARGET void submul(uint8_t *r, const uint8_t *a, const uint8_t *b, unsigned c, long length,
                          byte_modulus_t mod)
{
    long i = 0;
#if HAS_LOOKUP
    /* So many vectors repay the making of the tables. */
    enum { FEWEST_VECTORS = 6 };
    if (length >= (long)FEWEST_VECTORS * VEC_BYTES && 2 * mod.p <= LOOKUP_BYTES)
        i = submul_by_lookup(r, a, b, c, length, mod);
#endif
    for (; i + VEC_BYTES <= length; i += VEC_BYTES)
        submul_vector(r + i, a + i, b + i, c, VEC_BYTES, mod);
    if (i < length)
        submul_vector(r + i, a + i, b + i, c, length - i, mod);
}

/* x * y, for residues in the low bytes: vec_scale, with its fraction found in each lane. */
INLINE vec16_t multiply_halves(vec16_t x, vec16_t y, byte_modulus_t mod)
{
    uint8_t high = mod.reciprocal >> 8, low = mod.reciprocal;
    vec16_t fraction = x * (uint16_t)(mod.reciprocal >> 16) + ((x * high + (x * low >> 8)) >> 8);
    return vec_mul_high((fraction + 1) * y, mod.p);
}

static TARGET void multiply_entries(uint8_t *r, const uint8_t *a, const uint8_t *b, long length,
                                    byte_modulus_t mod)
{
    for (long i = 0; i < length; i += VEC_BYTES) {
        vec16_t x = (vec16_t)vec_load(a + i, length - i), y = (vec16_t)vec_load(b + i, length - i);
        vec16_t even = multiply_halves(x & 0xff, y & 0xff, mod);
        vec_store(r + i, (vec_t)(even | multiply_halves(x >> 8, y >> 8, mod) << 8), length - i);
    }
}

static TARGET void clear_column(uint8_t (*rows)[LINE_BYTES], long count, long pivot, long column,
                                unsigned inverse, byte_modulus_t mod)
{
    enum { WIDTH = LINE_BYTES / VEC_BYTES };
    vec_t scaled[WIDTH];
    UNROLLED
    for (long v = 0; v < WIDTH; v++)
        scaled[v] = vec_scale(vec_load(rows[pivot] + v * VEC_BYTES, VEC_BYTES), inverse, mod);
    for (long i = 0; i < count; i++) {
        unsigned c = rows[i][column];
        UNROLLED
        for (long v = 0; v < WIDTH; v++) {
            uint8_t *part = rows[i] + v * VEC_BYTES;
            vec_t x = vec_sub(vec_load(part, VEC_BYTES), vec_scale(scaled[v], c, mod), mod);
            vec_store(part, x, VEC_BYTES);
        }
    }
    memcpy(rows[pivot], scaled, LINE_BYTES);
}

static const byte_kernels_t kernels = {
    .submul = submul,
    .clear_column = clear_column,
    .multiply = multiply,
    .convolve = convolve,
    .ext_mul = ext_mul,
    .shift_short = shift_short,
    .shift_long = shift_long,
    .multiply_entries = multiply_entries,
    .transpose = transpose,
    .pack_bits = pack_bits,
    .unpack_bits = unpack_bits,
    .multiply_bits = multiply_bits,
};

#endif
