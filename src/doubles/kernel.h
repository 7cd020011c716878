/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The product of a block, a strip of two vectors of columns at a time. The file of a path defines
 * LANES, TILE_LINES and TARGET, includes this, and defines the two primitives. All values are
 * integers below 2^53, so it does not matter whether the compiler fuses products with sums. */
#ifndef LANG_DOUBLES_KERNEL_H
#define LANG_DOUBLES_KERNEL_H

#include "doubles/block.h"

#define INLINE static inline __attribute__((always_inline)) TARGET

typedef double reals_t __attribute__((vector_size(LANES * sizeof(double))));
typedef uint64_t words_t __attribute__((vector_size(LANES * sizeof(double))));

/* The extra vector in a line keeps the lines in different sets of the cache. */
enum { STRIP = 2 * LANES, LINE_LENGTH = BLOCK_TERMS + LANES };

/* The primitives move fewer than LANES words, or none for a negative count. */
INLINE words_t load_part(const uint64_t *from, long count);
INLINE void store_part(uint64_t *to, words_t x, long count);

/* The integer 2^52 + x has the bits of x as its mantissa. */
static const double MANTISSA_UNIT = 0x1p52;
static const uint64_t MANTISSA_UNIT_BITS = 0x4330000000000000;

INLINE reals_t load(const uint64_t *from, long count)
{
    words_t x;
    if (count < LANES)
        x = load_part(from, count);
    else
        memcpy(&x, from, sizeof x);
    return (reals_t)(x | MANTISSA_UNIT_BITS) - MANTISSA_UNIT;
}

INLINE void store(uint64_t *to, reals_t value, long count)
{
    const words_t x = (words_t)(value + MANTISSA_UNIT) ^ MANTISSA_UNIT_BITS;
    if (count < LANES)
        store_part(to, x, count);
    else
        memcpy(to, &x, sizeof x);
}

INLINE reals_t nearest(reals_t x)
{
    return (x + 1.5 * MANTISSA_UNIT) - 1.5 * MANTISSA_UNIT;
}

/* A residue of size at most p / 2 + 2. */
INLINE reals_t centred(reals_t x, double p, double inverse)
{
    return x - nearest(x * inverse) * p;
}

INLINE void convert_left(double *lines, const double_block_t *block, int parts)
{
    const double_mat_t a = block->a;
    const double p = block->p, inverse = 1 / p, sign = block->mode == PRODUCT_SUBTRACT ? -1 : 1;
    for (long i = 0; i < a.rows; i++, lines += (long)parts * LINE_LENGTH) {
        for (long k = 0; k < a.cols; k += LANES) {
            reals_t x = centred(sign * load(a.entries + i * a.stride + k, a.cols - k), p, inverse);
            if (parts == 2) {
                const reals_t high = nearest(x * (1.0 / HALF_UNIT));
                x -= high * (double)HALF_UNIT;
                memcpy(lines + LINE_LENGTH + k, &high, sizeof high);
            }
            memcpy(lines + k, &x, sizeof x);
        }
    }
}

/* What the tiles of one strip share. */
typedef struct {
    double_mat_t c, b;
    const double *lines;
    reals_t (*stored)[2];
    double p, inverse;
    bool adds;
} strip_t;

/* Some rows of a strip of the product. With `convert` it reads b itself, and stores it. */
INLINE void multiply_tile(const strip_t *strip, long row, int rows, int parts, bool convert)
{
    const double_mat_t b = strip->b, c = strip->c;
    const double p = strip->p, inverse = strip->inverse;
    const double *lines = strip->lines + row * parts * LINE_LENGTH;
    reals_t(*stored)[2] = strip->stored;
    reals_t sums[TILE_LINES][2];
    UNROLLED
    for (int i = 0; i < rows * parts; i++)
        sums[i][0] = sums[i][1] = (reals_t){0};
    for (long k = 0; k < b.rows; k++) {
        const uint64_t *from = b.entries + k * b.stride;
        const reals_t x = convert ? load(from, b.cols) : stored[k][0];
        const reals_t y = convert ? load(from + LANES, b.cols - LANES) : stored[k][1];
        if (convert) {
            __builtin_prefetch(from + STRIP + LANES, 0, 2);
            stored[k][0] = x;
            stored[k][1] = y;
        }
        UNROLLED
        for (long i = 0; i < (long)rows * parts; i++) {
            sums[i][0] += lines[i * LINE_LENGTH + k] * x;
            sums[i][1] += lines[i * LINE_LENGTH + k] * y;
        }
    }
    UNROLLED
    for (long i = 0; i < rows; i++) {
        UNROLLED
        for (long v = 0; v < 2; v++) {
            uint64_t *out = c.entries + (row + i) * c.stride + v * LANES;
            reals_t x = sums[i * parts][v];
            if (parts == 2)
                x += centred(sums[i * parts + 1][v], p, inverse) * (double)HALF_UNIT;
            if (strip->adds)
                x += load(out, c.cols - v * LANES);
            x = centred(x, p, inverse);
            x += (reals_t)((words_t)(x < 0) & (words_t)((reals_t){0} + p));
            store(out, x, c.cols - v * LANES);
        }
    }
}

/* The largest tile that fits at this row. Returns its number of rows. */
INLINE int multiply_rows(const strip_t *strip, long row, int parts, bool convert)
{
    const long left = strip->c.rows - row;
    if (left >= TILE_LINES / parts) {
        multiply_tile(strip, row, TILE_LINES / parts, parts, convert);
        return TILE_LINES / parts;
    }
    if (left >= 4 / parts) {
        multiply_tile(strip, row, 4 / parts, parts, convert);
        return 4 / parts;
    }
    multiply_tile(strip, row, 1, parts, convert);
    return 1;
}

INLINE void multiply_parts(const double_block_t *block, double *lines, int parts)
{
    reals_t stored[BLOCK_TERMS][2];
    convert_left(lines, block, parts);
    strip_t strip = {
        block->c, block->b, lines, stored, block->p, 1 / block->p, block->mode != PRODUCT_SET};
    for (long j = 0; j < block->c.cols; j += STRIP) {
        strip.b.entries = block->b.entries + j;
        strip.c.entries = block->c.entries + j;
        strip.b.cols = strip.c.cols = smaller(STRIP, block->c.cols - j);
        for (long row = multiply_rows(&strip, 0, parts, true); row < strip.c.rows;)
            row += multiply_rows(&strip, row, parts, false);
    }
}

INLINE void multiply_block(const double_block_t *block)
{
    _Alignas(LINE_BYTES) double lines[BLOCK_LINES * LINE_LENGTH];
    if (block->split)
        multiply_parts(block, lines, 2);
    else
        multiply_parts(block, lines, 1);
}

#endif
