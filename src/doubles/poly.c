/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A product of polynomials as one of matrices: the rows of the left factor are the pieces of b,
 * reversed, and those of the right factor are the shifts of a, which share their memory. */
#include "doubles/block.h"

#include "core/work.h"

/* r += a. The sign bit replaces a comparison, which SSE2 lacks. */
static void add_to(uint64_t *restrict r, const uint64_t *restrict a, long length, uint64_t p)
{
    for (long i = 0; i < length; i++) {
        const uint64_t difference = r[i] + a[i] - p;
        r[i] = difference + (p & -(difference >> 63));
    }
}

void double_poly_mul(uint64_t *r, const uint64_t *a, long a_length, const uint64_t *b,
                     long b_length, uint64_t p)
{
    /* So many pieces fill a tile. Longer pieces would need more than one block of terms. */
    enum { PIECES = 6, LONGEST_PIECE = 120 };
    const long pieces = PIECES * ((b_length - 1) / ((long)PIECES * LONGEST_PIECE) + 1);
    const long piece = (b_length - 1) / pieces + 1, width = a_length + piece - 1;
    const long length = a_length + b_length - 1;
    const scratch_mark_t mark = scratch_mark();
    uint64_t *left = scratch_zeros(pieces * piece + width + piece, sizeof *left);
    uint64_t *padded = left + pieces * piece;
    uint64_t *products = scratch_alloc(pieces * width, sizeof *products);
    for (long first = 0; first < b_length; first += piece)
        for (long k = 0; k < smaller(piece, b_length - first); k++)
            left[first + piece - 1 - k] = b[first + k];
    memcpy(padded + piece - 1, a, a_length * sizeof *a);
    double_mat_mul((double_mat_t){products, pieces, width, width},
                   (double_mat_t){left, pieces, piece, piece},
                   (double_mat_t){padded, piece, width, 1}, PRODUCT_SET, p);
    memset(r, 0, length * sizeof *r);
    for (long i = 0; i * piece < b_length; i++)
        add_to(r + i * piece, products + i * width, smaller(width, length - i * piece), p);
    scratch_release(mark);
}
