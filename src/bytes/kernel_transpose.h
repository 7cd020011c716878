/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Transposition, in squares of 8 x 8 bytes: one to each word of a vector. */
#ifndef LANG_BYTES_KERNEL_TRANSPOSE_H
#define LANG_BYTES_KERNEL_TRANSPOSE_H

#include "bytes/vec.h"

enum { SQUARE = 8 };

INLINE void transpose_squares(vec64_t rows[SQUARE])
{
    const uint64_t masks[] = {0x00ff00ff00ff00ff, 0x0000ffff0000ffff, 0x00000000ffffffff};
    UNROLLED
    for (int level = 0; level < 3; level++) {
        int distance = 1 << level;
        UNROLLED
        for (int i = 0; i < SQUARE; i++) {
            if (i & distance)
                continue;
            vec64_t change = (rows[i] >> 8 * distance ^ rows[i + distance]) & masks[level];
            rows[i] ^= change << 8 * distance;
            rows[i + distance] ^= change;
        }
    }
}

/* The rows of some squares that lie one below the other. */
INLINE vec64_t load_squares(byte_mat_t a, long row, long col)
{
    vec64_t words = {0};
    UNROLLED
    for (long s = 0; s < VEC_BYTES / SQUARE; s++) {
        uint64_t word;
        memcpy(&word, byte_row(a, row + s * SQUARE) + col, SQUARE);
        words[s] = word;
    }
    return words;
}

INLINE void store_squares(byte_mat_t r, long row, long col, vec64_t words)
{
    UNROLLED
    for (long s = 0; s < VEC_BYTES / SQUARE; s++) {
        uint64_t word = words[s];
        memcpy(byte_row(r, row + s * SQUARE) + col, &word, SQUARE);
    }
}

/* The squares lie side by side in a if it is wide, and otherwise in r. */
INLINE void transpose_tile(byte_mat_t r, byte_mat_t a, long row, long col, bool wide)
{
    vec64_t rows[SQUARE];
    UNROLLED
    for (long i = 0; i < SQUARE; i++)
        rows[i] = wide ? (vec64_t)vec_load(byte_row(a, row + i) + col, VEC_BYTES)
                       : load_squares(a, row + i, col);
    transpose_squares(rows);
    UNROLLED
    for (long i = 0; i < SQUARE; i++) {
        if (wide)
            store_squares(r, col + i, row, rows[i]);
        else
            vec_store(byte_row(r, col + i) + row, (vec_t)rows[i], VEC_BYTES);
    }
}

/* The last tile in each direction overlaps the one before it. */
INLINE void transpose_tiles(byte_mat_t r, byte_mat_t a, bool wide)
{
    long length = wide ? a.cols : a.rows, breadth = wide ? a.rows : a.cols;
    for (long i = 0; i < length; i += VEC_BYTES) {
        for (long j = 0; j < breadth; j += SQUARE) {
            long along = smaller(i, length - VEC_BYTES), across = smaller(j, breadth - SQUARE);
            transpose_tile(r, a, wide ? across : along, wide ? along : across, wide);
        }
    }
}

/* Between `count` groups of n bytes and n rows. The compiler vectorises this for a constant n. */
INLINE void regroup(uint8_t *restrict to, const uint8_t *restrict from, long count, long stride,
                    bool to_rows, long n)
{
    for (long j = 0; j < count; j++) {
        UNROLLED
        for (long i = 0; i < n; i++)
            to[to_rows ? i * stride + j : j * n + i] = from[to_rows ? j * n + i : i * stride + j];
    }
}

INLINE void regroup_few(uint8_t *to, const uint8_t *from, long count, long stride, bool to_rows,
                        long n)
{
    if (n == 2)
        regroup(to, from, count, stride, to_rows, 2);
    else if (n == 3)
        regroup(to, from, count, stride, to_rows, 3);
    else
        regroup(to, from, count, stride, to_rows, 4);
}

static TARGET void transpose(const byte_mat_t *result, const byte_mat_t *matrix)
{
    byte_mat_t r = *result, a = *matrix;
    if (a.rows >= VEC_BYTES && a.cols >= SQUARE && a.rows >= a.cols)
        transpose_tiles(r, a, false);
    else if (a.cols >= VEC_BYTES && a.rows >= SQUARE)
        transpose_tiles(r, a, true);
    else if (a.cols >= 2 && a.cols <= 4 && a.stride == a.cols)
        regroup_few(r.entries, a.entries, a.rows, r.stride, true, a.cols);
    else if (r.cols >= 2 && r.cols <= 4 && r.stride == r.cols)
        regroup_few(r.entries, a.entries, r.rows, a.stride, false, r.cols);
    else if (a.rows >= a.cols)
        for (long j = 0; j < a.cols; j++)
            for (long i = 0; i < a.rows; i++)
                byte_row(r, j)[i] = byte_row(a, i)[j];
    else
        for (long i = 0; i < a.rows; i++)
            for (long j = 0; j < a.cols; j++)
                byte_row(r, j)[i] = byte_row(a, i)[j];
}

#endif
