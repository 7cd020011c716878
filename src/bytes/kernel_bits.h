/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Matrices over GF(2) with one bit to an entry. */
#ifndef LANG_BYTES_KERNEL_BITS_H
#define LANG_BYTES_KERNEL_BITS_H

#include "bytes/vec.h"

static TARGET void pack_bits(bit_mat_t bits, const byte_mat_t *matrix)
{
    byte_mat_t a = *matrix;
    for (long i = 0; i < a.rows; i++) {
        uint64_t *words = bits.words + i * bits.stride;
        for (long j = 0; j < a.cols; j += WORD_BITS) {
            uint64_t word = 0;
            UNROLLED
            for (long k = 0; k < WORD_BITS; k += VEC_BYTES)
                if (j + k < a.cols)
                    word |= vec_to_bits(vec_load(byte_row(a, i) + j + k, a.cols - j - k)) << k;
            *words++ = word;
        }
    }
}

static TARGET void unpack_bits(const byte_mat_t *matrix, bit_mat_t bits, bool add)
{
    byte_mat_t a = *matrix;
    for (long i = 0; i < a.rows; i++) {
        const uint64_t *words = bits.words + i * bits.stride;
        for (long j = 0; j < a.cols; j += VEC_BYTES) {
            uint8_t *out = byte_row(a, i) + j;
            vec_t x = vec_from_bits(words[j / WORD_BITS] >> j % WORD_BITS);
            vec_store(out, add ? x ^ vec_load(out, a.cols - j) : x, a.cols - j);
        }
    }
}

/* The method of the four Russians: a table holds the 16 sums of each four rows of b. */
static TARGET void multiply_bits(bit_mat_t c, const uint64_t *a, long rows, bit_mat_t b)
{
    enum { TABLES = WORD_BITS / 4, WIDTH = LINE_BYTES / VEC_BYTES };
    vec_t tables[TABLES][16][WIDTH];
    for (long t = 0; t < TABLES; t++) {
        for (long v = 0; v < WIDTH; v++) {
            vec_t sum = tables[t][0][v] = (vec_t){0};
            /* A Gray code visits every sum. */
            UNROLLED
            for (int i = 1; i < 16; i++) {
                const uint64_t *line = b.words + (4 * t + __builtin_ctz(i)) * b.stride;
                sum ^= vec_load((const uint8_t *)line + v * VEC_BYTES, VEC_BYTES);
                tables[t][i ^ i >> 1][v] = sum;
            }
        }
    }
    for (long i = 0; i < rows; i++) {
        uint8_t *line = (uint8_t *)(c.words + i * c.stride);
        uint64_t word = a[i];
        vec_t sums[WIDTH] = {{0}};
        UNROLLED
        for (int t = 0; t < TABLES; t++) {
            UNROLLED
            for (long v = 0; v < WIDTH; v++)
                sums[v] ^= tables[t][word >> 4 * t & 15][v];
        }
        UNROLLED
        for (long v = 0; v < WIDTH; v++, line += VEC_BYTES)
            vec_store(line, sums[v] ^ vec_load(line, VEC_BYTES), VEC_BYTES);
    }
}

#endif
