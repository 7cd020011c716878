/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the files of this module share: the inner loops, which exist once for each instruction
 * set, and windows on matrices. No inner loop allocates, fails or reaches a checkpoint. */
#ifndef LANG_BYTES_PATH_H
#define LANG_BYTES_PATH_H

#include "bytes/bytes.h"

#include <string.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "bytes are read in little-endian lanes");

/* For a loop whose count is a constant once it is inlined. Given a number, clang unrolls too early.
 */
#ifdef __clang__
#define UNROLLED _Pragma("clang loop unroll(full)")
#else
#define UNROLLED _Pragma("GCC unroll 16")
#endif

enum {
    /* The most products that are summed before a reduction; see vec_remainders. */
    MOST_TERMS = 512,
    /* The most rows of the left factor in one call of multiply: they stay in the second cache. */
    MOST_ROWS = 384,
    /* The longest second factor of convolve. */
    LONGEST_CONVOLUTION = 4096,
    /* Past this degree a table leaves the first cache, and three products of polynomials win. */
    LARGEST_TABLE_DEGREE = 192,
    /* The bytes of the widest vector, of a row for clear_column, and of a line of bits. */
    LINE_BYTES = 64,
    LINE_WORDS = 8,
    /* The bytes among which vec_lookup chooses, and so the largest degree for shift_short. */
    LOOKUP_BYTES = 16,
    WORD_BITS = 64
};

typedef struct {
    uint32_t p;
    uint32_t reciprocal; /* the integer nearest to 2^32 / p */
} byte_modulus_t;

/* A product with at most MOST_ROWS rows and from 1 to MOST_TERMS terms. The last four bytes of
 * each row of a are read even if the row is shorter. */
typedef struct {
    byte_mat_t c, a, b;
    product_mode_t mode;
    byte_modulus_t mod;
} byte_product_t;

/* Rows of bits, the first column in the lowest bit. The stride counts words. */
typedef struct {
    uint64_t *words;
    long stride;
} bit_mat_t;

/* What shift_short does at each byte of a vector that starts at the second residue of an entry. */
typedef struct {
    /* For vec_lookup: where the top residue of the entry is, in this vector or LOOKUP_BYTES on. */
    uint8_t picks[2][LINE_BYTES];
    uint8_t distances[LINE_BYTES]; /* without vec_lookup: how far on it is */
    uint8_t kept[LINE_BYTES];      /* a mask that is zero at constant terms */
    /* The coefficients of the modulus as in vec_scale, for the even and the odd bytes. */
    uint16_t fractions[2][LINE_BYTES / 2];
} shift_pattern_t;

typedef struct {
    /* r = a - c * b. */
    void (*submul)(uint8_t *r, const uint8_t *a, const uint8_t *b, unsigned c, long length,
                   byte_modulus_t mod);
    /* Multiplies rows[pivot] by the inverse of its entry in the column, and clears that column in
     * the other rows. */
    void (*clear_column)(uint8_t (*rows)[LINE_BYTES], long count, long pivot, long column,
                         unsigned inverse, byte_modulus_t mod);
    void (*multiply)(const byte_product_t *product);
    /* byte_poly_mul, for a_length <= MOST_TERMS and b_length <= LONGEST_CONVOLUTION. */
    void (*convolve)(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b, long b_length,
                     byte_modulus_t mod);
    /* byte_ext_mul, given the powers of x that power_index lays out, as signed bytes. */
    void (*ext_mul)(uint8_t *r, const uint8_t *a, const uint8_t *b, const uint8_t *addend,
                    const uint8_t *powers, long n, byte_modulus_t mod);
    /* byte_ext_shift for a positive count, with several entries to a vector or for any degree. */
    void (*shift_short)(uint8_t *r, const uint8_t *a, const uint8_t *addend, long count,
                        const uint8_t *modulus, long n, const shift_pattern_t *pattern,
                        byte_modulus_t mod);
    void (*shift_long)(uint8_t *r, const uint8_t *a, const uint8_t *addend, long count,
                       const uint8_t *modulus, long n, byte_modulus_t mod);
    void (*multiply_entries)(uint8_t *r, const uint8_t *a, const uint8_t *b, long length,
                             byte_modulus_t mod);
    void (*transpose)(const byte_mat_t *r, const byte_mat_t *a);
    /* Between bytes and bits. Packing fills the last word of a row with zeros. */
    void (*pack_bits)(bit_mat_t bits, const byte_mat_t *a);
    void (*unpack_bits)(const byte_mat_t *a, bit_mat_t bits, bool add);
    /* c += a * b over GF(2), where a row of a is one word, and a row of b or c is one line. */
    void (*multiply_bits)(bit_mat_t c, const uint64_t *a, long rows, bit_mat_t b);
} byte_kernels_t;

typedef struct {
    const char *name;
    bool (*available)(void);
    const byte_kernels_t *kernels;
    /* The a_words + b_words words of a product in GF(2)[x]; NULL if no instruction helps. */
    void (*carryless_mul)(uint64_t *r, const uint64_t *a, long a_words, const uint64_t *b,
                          long b_words);
    /* About the number of terms of a matrix product that take 10 ms. */
    double terms_per_slice;
    /* Karatsuba's method takes over from the schoolbook past this length of the shorter factor. */
    long karatsuba_from;
    /* Fourier transforms take over from these lengths of the shorter factor on: for p < 16, where
     * they are in floats, for p < 128, and for larger p. */
    long fourier_from[3];
} byte_path_t;

extern const byte_path_t byte_path_portable, byte_path_avx2, byte_path_avx512;
void carryless_mul_pclmul(uint64_t *r, const uint64_t *a, long a_words, const uint64_t *b,
                          long b_words);

/* The path in use. */
const byte_path_t *byte_path(void);

static inline long smaller(long a, long b)
{
    return a < b ? a : b;
}

static inline long larger(long a, long b)
{
    return a > b ? a : b;
}

/* The unit is a power of two. */
static inline long round_up(long a, long unit)
{
    return (a + unit - 1) & -unit;
}

static inline byte_modulus_t byte_modulus(unsigned p)
{
    return (byte_modulus_t){p, (UINT32_MAX - p / 2) / p + 1};
}

/* x mod p, for x < 2^32 / p: the fractional part of (x + 1/2) / p, times p. */
static inline unsigned byte_reduce(uint32_t x, byte_modulus_t mod)
{
    return (uint64_t)(x * mod.reciprocal + mod.reciprocal / 2) * mod.p >> 32;
}

/* Where the table of a field of degree n keeps the coefficient of x^j in x^k, for k >= n. The order
 * is that of interleaved rows: by k / 4, then j % 4, then j / 4, then k % 4. */
static inline long power_index(long k, long j, long n)
{
    return ((k / 4 - n / 4) * 4 + j % 4) * round_up(n, 4) + j / 4 * 4 + k % 4;
}

static inline uint8_t *byte_row(byte_mat_t a, long i)
{
    return a.entries + i * a.stride;
}

static inline byte_mat_t byte_window(byte_mat_t a, long row, long col, long rows, long cols)
{
    return (byte_mat_t){byte_row(a, row) + col, rows, cols, a.stride};
}

static inline void byte_mat_copy(byte_mat_t to, byte_mat_t from)
{
    for (long i = 0; i < from.rows; i++)
        memmove(byte_row(to, i), byte_row(from, i), from.cols);
}

static inline void byte_mat_zero(byte_mat_t a)
{
    for (long i = 0; i < a.rows; i++)
        memset(byte_row(a, i), 0, a.cols);
}

/* Exchanges count bytes, which lie step apart. */
static inline void byte_exchange(uint8_t *restrict a, uint8_t *restrict b, long count, long step)
{
    for (long i = 0; i < count * step; i += step) {
        uint8_t kept = a[i];
        a[i] = b[i];
        b[i] = kept;
    }
}

static inline void byte_exchange_columns(byte_mat_t a, long i, long j)
{
    if (i != j)
        byte_exchange(a.entries + i, a.entries + j, a.rows, a.stride);
}

#endif
