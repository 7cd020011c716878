/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "field/vector.h"

#include "doubles/doubles.h"

static void multiply(prime_mat_t c, prime_mat_t a, prime_mat_t b, product_mode_t mode,
                     const prime_t *prime)
{
    if (prime->kind == PRIME_BYTE)
        byte_mat_mul((byte_mat_t){c.entries, c.rows, c.cols, c.stride},
                     (byte_mat_t){a.entries, a.rows, a.cols, a.stride},
                     (byte_mat_t){b.entries, b.rows, b.cols, b.stride}, mode, prime->mod.n);
    else
        double_mat_mul((double_mat_t){(uint64_t *)c.entries, c.rows, c.cols, c.stride},
                       (double_mat_t){(uint64_t *)a.entries, a.rows, a.cols, a.stride},
                       (double_mat_t){(uint64_t *)b.entries, b.rows, b.cols, b.stride}, mode,
                       prime->mod.n);
}

/* Short rows without gaps would leave most of a vector idle. So several count as one row, and b
 * becomes a block diagonal matrix. */
void prime_mat_mul(prime_mat_t c, prime_mat_t a, prime_mat_t b, product_mode_t mode,
                   const prime_t *prime)
{
    /* The residues in a joined row; and the rows that repay building the blocks. */
    enum { JOINED_BYTES = 32, JOINED_WORDS = 16, FEWEST_ROWS = 48 };
    const long width = prime->width, longest = FLINT_MAX(b.rows, b.cols);
    const long room = prime->kind == PRIME_BYTE ? JOINED_BYTES : JOINED_WORDS;
    if (a.rows >= FEWEST_ROWS && 2 * longest <= room && b.rows > 0 && a.stride == a.cols &&
        c.stride == c.cols) {
        uint64_t entries[JOINED_WORDS * JOINED_WORDS];
        const long copies = room / longest, rows = a.rows / copies;
        const long terms = copies * b.rows, cols = copies * b.cols;
        const prime_mat_t blocks = {memset(entries, 0, terms * cols * width), terms, cols, cols};
        for (long copy = 0; copy < copies; copy++)
            for (long i = 0; i < b.rows; i++)
                for (long j = 0; j < b.cols; j++)
                    residue_set_ui(blocks.entries, (copy * b.rows + i) * cols + copy * b.cols + j,
                                   residue_get_ui(b.entries, i * b.stride + j, prime), prime);
        multiply((prime_mat_t){c.entries, rows, cols, cols},
                 (prime_mat_t){a.entries, rows, terms, terms}, blocks, mode, prime);
        a.entries += rows * terms * width;
        c.entries += rows * cols * width;
        a.rows = c.rows = a.rows % copies;
    }
    multiply(c, a, b, mode, prime);
}

void prime_vec_mul(uint8_t *r, const uint8_t *a, const uint8_t *b, long length,
                   const prime_t *prime)
{
    if (prime->kind == PRIME_BYTE) {
        byte_vec_mul(r, a, b, length, prime->mod.n);
        return;
    }
    const half_modulus_t mod = half_modulus(prime);
    for (long i = 0; i < length; i++)
        ((ulong *)r)[i] = half_reduce(((const ulong *)a)[i] * ((const ulong *)b)[i], mod);
}

static void shift_halves(ulong *restrict r, const ulong *a, const ulong *addend, long length,
                         const field_t *field)
{
    const half_modulus_t mod = half_modulus(&field->prime);
    const ulong *modulus = (const ulong *)field->modulus;
    const long n = field->degree;
    for (long at = 0; at < length * n; at += n) {
        const ulong factor = mod.p - a[at + n - 1];
        ulong moved = 0;
        for (long j = 0; j < n; j++) {
            r[at + j] =
                half_reduce(factor * modulus[j] + moved + (addend ? addend[at + j] : 0), mod);
            moved = a[at + j];
        }
    }
}

static void shift_any(uint8_t *r, const uint8_t *a, const uint8_t *addend, long length,
                      const field_t *field)
{
    const prime_t *prime = &field->prime;
    const long size = field->size, width = prime->width;
    const scratch_mark_t mark = scratch_mark();
    uint8_t *factor = scratch_alloc(1, width);
    for (long at = 0; at < length * size; at += size) {
        memset(r + at, 0, width);
        memcpy(r + at + width, a + at, size - width);
        prime_vec_neg(factor, a + at + size - width, 1, prime);
        prime_vec_addmul(r + at, field->modulus, factor, field->degree, prime);
    }
    if (addend)
        prime_vec_add(r, r, addend, length * field->degree, prime);
    scratch_release(mark);
    work_checkpoint();
}

void field_vec_shift(uint8_t *r, const uint8_t *a, const uint8_t *addend, long length,
                     const field_t *field)
{
    if (field->prime.kind == PRIME_BYTE)
        byte_ext_shift(r, a, addend, length, field->modulus, field->table, field->degree,
                       field->prime.mod.n);
    else if (prime_has_kernels(&field->prime))
        shift_halves((ulong *)r, (const ulong *)a, (const ulong *)addend, length, field);
    else
        shift_any(r, a, addend, length, field);
}

void field_vec_expand(uint8_t *r, const uint8_t *a, long length, const field_t *field)
{
    const long bytes = length * field->size;
    memcpy(r, a, bytes);
    for (long i = 1; i < field->degree; i++)
        field_vec_shift(r + i * bytes, r + (i - 1) * bytes, NULL, length, field);
}
