/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "bytes/binary.h"

#include "core/work.h"

enum { LINE_BITS = LINE_WORDS * WORD_BITS, BLOCK_ROWS = 512 };

/* At most BLOCK_ROWS rows and LINE_BITS columns of a product. */
static void multiply_block(byte_mat_t c, byte_mat_t a, byte_mat_t b, bool add)
{
    const byte_kernels_t *kernels = byte_path()->kernels;
    _Alignas(LINE_BYTES) uint64_t sums[BLOCK_ROWS][LINE_WORDS], right[WORD_BITS][LINE_WORDS];
    uint64_t left[BLOCK_ROWS];
    bit_mat_t c_bits = {sums[0], LINE_WORDS}, b_bits = {right[0], LINE_WORDS};
    memset(sums, 0, c.rows * LINE_BYTES);
    memset(right, 0, sizeof right);
    for (long k = 0; k < a.cols; k += WORD_BITS) {
        long terms = smaller(WORD_BITS, a.cols - k);
        byte_mat_t columns = byte_window(a, 0, k, a.rows, terms);
        byte_mat_t rows = byte_window(b, k, 0, terms, b.cols);
        kernels->pack_bits((bit_mat_t){left, 1}, &columns);
        kernels->pack_bits(b_bits, &rows);
        kernels->multiply_bits(c_bits, left, c.rows, b_bits);
    }
    kernels->unpack_bits(&c, c_bits, add);
}

void binary_mul(const byte_product_t *product)
{
    byte_mat_t a = product->a, b = product->b, c = product->c;
    for (long i = 0; i < c.rows; i += BLOCK_ROWS) {
        for (long j = 0; j < c.cols; j += LINE_BITS) {
            long rows = smaller(BLOCK_ROWS, c.rows - i), cols = smaller(LINE_BITS, c.cols - j);
            multiply_block(byte_window(c, i, j, rows, cols), byte_window(a, i, 0, rows, a.cols),
                           byte_window(b, 0, j, b.rows, cols), product->mode != PRODUCT_SET);
        }
    }
}

static bit_mat_t bit_window(bit_mat_t a, long row, long word)
{
    return (bit_mat_t){a.words + row * a.stride + word, a.stride};
}

/* Rows are whole lines, and WORD_BITS more follow the last, for multiply_bits to read. */
static bit_mat_t bit_zeros(long rows, long cols)
{
    long stride = round_up(cols, LINE_BITS) / WORD_BITS;
    return (bit_mat_t){scratch_zeros(rows + WORD_BITS, stride * sizeof(uint64_t)), stride};
}

/* Moves to the top of a some rows whose entries in one word are a basis of all such entries, and
 * returns the pivots as a mask. recipes[j] tells which of those rows sum to the reduced row with
 * pivot j, and is zero if there is none. */
static uint64_t find_pivots(uint64_t recipes[WORD_BITS], bit_mat_t a, long rows, long word)
{
    uint64_t basis[WORD_BITS] = {0}, pivots = 0;
    memset(recipes, 0, sizeof basis);
    for (long i = 0, found = 0; i < rows && found < WORD_BITS; i++) {
        uint64_t row = a.words[i * a.stride + word], recipe = (uint64_t)1 << found;
        for (uint64_t rest = row & pivots; rest; rest &= rest - 1) {
            row ^= basis[__builtin_ctzll(rest)];
            recipe ^= recipes[__builtin_ctzll(rest)];
        }
        if (!row)
            continue;
        int pivot = __builtin_ctzll(row);
        for (int j = 0; j < pivot; j++) {
            uint64_t hit = -(basis[j] >> pivot & 1);
            basis[j] ^= row & hit;
            recipes[j] ^= recipe & hit;
        }
        basis[pivot] = row;
        recipes[pivot] = recipe;
        pivots |= (uint64_t)1 << pivot;
        if (i != found)
            byte_exchange((uint8_t *)bit_window(a, i, 0).words,
                          (uint8_t *)bit_window(a, found, 0).words, a.stride * 8, 1);
        found++;
    }
    return pivots;
}

/* Gauss-Jordan elimination with pivots in the first cols columns, a word of them at a time. */
static long eliminate(bit_mat_t a, long rows, long cols, long *pivots)
{
    const byte_kernels_t *kernels = byte_path()->kernels;
    uint64_t *factors = scratch_alloc(rows, sizeof *factors);
    long rank = 0;
    for (long word = 0; word * WORD_BITS < cols && rank < rows; word++) {
        uint64_t recipes[WORD_BITS];
        uint64_t found = find_pivots(recipes, bit_window(a, rank, 0), rows - rank, word);
        for (long i = 0; found && i < rows; i++)
            factors[i] = a.words[i * a.stride + word];
        for (long line = word - word % LINE_WORDS; found && line < a.stride; line += LINE_WORDS) {
            _Alignas(LINE_BYTES) uint64_t reduced[WORD_BITS][LINE_WORDS] = {{0}};
            bit_mat_t reduced_bits = {reduced[0], LINE_WORDS};
            kernels->multiply_bits(reduced_bits, recipes, WORD_BITS, bit_window(a, rank, line));
            kernels->multiply_bits(bit_window(a, 0, line), factors, rows, reduced_bits);
            long i = rank;
            for (uint64_t rest = found; rest; rest &= rest - 1)
                memcpy(bit_window(a, i++, line).words, reduced[__builtin_ctzll(rest)], LINE_BYTES);
        }
        for (; found; found &= found - 1)
            pivots[rank++] = word * WORD_BITS + __builtin_ctzll(found);
        work_checkpoint();
    }
    return rank;
}

long binary_rref(byte_mat_t a, long *pivots)
{
    scratch_mark_t mark = scratch_mark();
    bit_mat_t bits = bit_zeros(a.rows, a.cols);
    byte_path()->kernels->pack_bits(bits, &a);
    long rank = eliminate(bits, a.rows, a.cols, pivots);
    byte_path()->kernels->unpack_bits(&a, bits, false);
    scratch_release(mark);
    return rank;
}

bool binary_inv(const byte_mat_t *inverse, byte_mat_t a)
{
    long n = a.rows, width = round_up(n, WORD_BITS);
    scratch_mark_t mark = scratch_mark();
    bit_mat_t left = bit_zeros(n, inverse ? width + n : n);
    bit_mat_t right = bit_window(left, 0, width / WORD_BITS);
    byte_path()->kernels->pack_bits(left, &a);
    for (long i = 0; inverse && i < n; i++)
        *bit_window(right, i, i / WORD_BITS).words = (uint64_t)1 << i % WORD_BITS;
    bool invertible = eliminate(left, n, n, scratch_alloc(n, sizeof(long))) == n;
    if (inverse && invertible)
        byte_path()->kernels->unpack_bits(inverse, right, false);
    scratch_release(mark);
    return invertible;
}
