/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A product of matrices is cut into blocks whose sums are exact, with checkpoints between them. */
#include "doubles/block.h"

#include "core/work.h"

enum {
    /* Below this, 62 products of whole residues can be summed, which repays a reduction. */
    FIRST_SPLIT = 1 << 24,
    /* The columns of a block: with its rows of c and of b, they stay in the second cache. */
    BLOCK_COLS = 512
};

/* In the order of byte_path_name. */
static void (*const paths[])(const double_block_t *) = {
    double_block_portable,
#ifdef __x86_64__
    double_block_avx2,
    double_block_avx512,
#endif
};

static double_mat_t window(double_mat_t a, long row, long col, long rows, long cols)
{
    return (double_mat_t){a.entries + row * a.stride + col, smaller(rows, a.rows - row),
                          smaller(cols, a.cols - col), a.stride};
}

void double_mat_mul(double_mat_t c, double_mat_t a, double_mat_t b, product_mode_t mode, uint64_t p)
{
    const bool split = p >= FIRST_SPLIT;
    const double largest_term = (double)p * (split ? HALF_UNIT / 2.0 : (double)p / 2 + 2);
    const long depth = smaller(BLOCK_TERMS, (long)((0x1p53 - 0x1p48) / largest_term));
    const long height = split ? BLOCK_LINES / 2 : BLOCK_LINES;
    const product_mode_t continued = mode == PRODUCT_SET ? PRODUCT_ADD : mode;
    for (long i = 0; a.cols == 0 && mode == PRODUCT_SET && i < c.rows; i++)
        memset(c.entries + i * c.stride, 0, c.cols * sizeof *c.entries);
    for (long j = 0; j < c.cols; j += BLOCK_COLS) {
        for (long k = 0; k < a.cols; k += depth) {
            for (long i = 0; i < c.rows; i += height) {
                paths[byte_path_current()](&(double_block_t){
                    window(c, i, j, height, BLOCK_COLS), window(a, i, k, height, depth),
                    window(b, k, j, depth, BLOCK_COLS), k == 0 ? mode : continued, (double)p,
                    split});
                work_checkpoint();
            }
        }
    }
}
