/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Products of polynomials: by the schoolbook, by Karatsuba's method, or by Fourier transforms. */
#include "bytes/path.h"

#include "core/work.h"
#include "fourier/fourier.h"

typedef struct {
    const uint8_t *at;
    long length;
} factor_t;

static void multiply(uint8_t *r, factor_t a, factor_t b, uint8_t *room, byte_modulus_t mod);

static bool is_carryless(const byte_path_t *path, unsigned p)
{
    return p == 2 && path->carryless_mul;
}

static long longest_schoolbook(const byte_path_t *path, unsigned p)
{
    return is_carryless(path, p) ? LONGEST_CONVOLUTION : path->karatsuba_from;
}

static long shortest_for_fourier(const byte_path_t *path, unsigned p)
{
    /* Carryless products work on 64 coefficients at once, and keep up for that long. */
    enum { SHORTEST_BINARY = 400000 };
    return is_carryless(path, p) ? SHORTEST_BINARY : path->fourier_from[(p > 16) + (p > 128)];
}

/* Such a product takes from 3.5 to 6 transforms, where three products of polynomials take 9. */
bool byte_spectra_pay(long n, unsigned p)
{
    return 2 * n >= shortest_for_fourier(byte_path(), p);
}

static void multiply_schoolbook(uint8_t *r, factor_t a, factor_t b, byte_modulus_t mod)
{
    enum { WORDS = LONGEST_CONVOLUTION / WORD_BITS };
    const byte_path_t *path = byte_path();
    if (!is_carryless(path, mod.p)) {
        path->kernels->convolve(r, a.at, a.length, b.at, b.length, mod);
        return;
    }
    uint64_t x[WORDS], y[WORDS], product[2 * WORDS];
    path->kernels->pack_bits((bit_mat_t){x, 0}, &(byte_mat_t){(uint8_t *)a.at, 1, a.length, 0});
    path->kernels->pack_bits((bit_mat_t){y, 0}, &(byte_mat_t){(uint8_t *)b.at, 1, b.length, 0});
    path->carryless_mul(product, x, (a.length - 1) / WORD_BITS + 1, y,
                        (b.length - 1) / WORD_BITS + 1);
    path->kernels->unpack_bits(&(byte_mat_t){r, 1, a.length + b.length - 1, 0},
                               (bit_mat_t){product, 0}, false);
}

static void add_to(uint8_t *r, const uint8_t *a, long length, byte_modulus_t mod)
{
    byte_path()->kernels->submul(r, r, a, mod.p - 1, length, mod);
}

/* b is cut into pieces of the given length, which is at least that of a. */
static void multiply_pieces(uint8_t *r, factor_t a, factor_t b, long piece, uint8_t *room,
                            byte_modulus_t mod)
{
    for (long i = 0; i < b.length; i += piece) {
        long overlap = i ? a.length - 1 : 0;
        memcpy(room, r + i, overlap);
        multiply(r + i, a, (factor_t){b.at + i, smaller(piece, b.length - i)},
                 room + round_up(overlap, LINE_BYTES), mod);
        add_to(r + i, room, overlap, mod);
        work_checkpoint();
    }
}

/* The low part of a less its high part. */
static factor_t fold(uint8_t *r, factor_t a, long half, byte_modulus_t mod)
{
    long high = a.length - half;
    byte_path()->kernels->submul(r, a.at, a.at + half, 1, high, mod);
    memcpy(r + high, a.at + high, half - high);
    return (factor_t){r, half};
}

/* The middle term is a0 b0 + a1 b1 - (a0 - a1)(b0 - b1). */
static void multiply_karatsuba(uint8_t *r, factor_t a, factor_t b, long half, uint8_t *room,
                               byte_modulus_t mod)
{
    long low = 2 * half - 1, high = a.length + b.length - 1 - 2 * half;
    uint8_t *middle = room;
    room += 2 * half;
    multiply(middle, fold(r, a, half, mod), fold(r + half, b, half, mod), room, mod);
    multiply(r, (factor_t){a.at, half}, (factor_t){b.at, half}, room, mod);
    r[low] = 0;
    multiply(r + 2 * half, (factor_t){a.at + half, a.length - half},
             (factor_t){b.at + half, b.length - half}, room, mod);
    byte_path()->kernels->submul(middle, r, middle, 1, low, mod);
    add_to(middle, r + 2 * half, high, mod);
    add_to(r + half, middle, smaller(low, half + high), mod);
    work_checkpoint();
}

/* One transform serves unless it would be too long, or b is many times as long as a. */
static void multiply_long(uint8_t *r, factor_t a, factor_t b, long half, uint8_t *room,
                          byte_modulus_t mod)
{
    enum { MOST_RATIO = 8 };
    if (b.length <= MOST_RATIO * a.length && a.length + b.length <= FOURIER_LONGEST)
        fourier_poly_mul(r, a.at, a.length, b.at, b.length, mod.p);
    else if (b.length > MOST_RATIO * a.length)
        multiply_pieces(r, a, b, MOST_RATIO * a.length, room, mod);
    else if (a.length <= half)
        multiply_pieces(r, a, b, a.length, room, mod);
    else
        multiply_karatsuba(r, a, b, half, room, mod);
}

static void multiply(uint8_t *r, factor_t a, factor_t b, uint8_t *room, byte_modulus_t mod)
{
    long half = round_up((b.length + 1) / 2, LINE_BYTES / 2);
    bool short_enough = a.length <= longest_schoolbook(byte_path(), mod.p);
    if (a.length > b.length)
        multiply(r, b, a, room, mod);
    else if (a.length >= shortest_for_fourier(byte_path(), mod.p))
        multiply_long(r, a, b, half, room, mod);
    else if (short_enough && b.length <= LONGEST_CONVOLUTION)
        multiply_schoolbook(r, a, b, mod);
    else if (short_enough)
        multiply_pieces(r, a, b, LONGEST_CONVOLUTION, room, mod);
    else if (a.length <= half)
        multiply_pieces(r, a, b, a.length, room, mod);
    else
        multiply_karatsuba(r, a, b, half, room, mod);
}

void byte_poly_mul(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b, long b_length,
                   unsigned p)
{
    if (a_length > b_length) {
        byte_poly_mul(r, b, b_length, a, a_length, p);
        return;
    }
    const byte_path_t *path = byte_path();
    factor_t shorter = {a, a_length}, longer = {b, b_length};
    if (a_length < shortest_for_fourier(path, p) && a_length <= longest_schoolbook(path, p) &&
        b_length <= LONGEST_CONVOLUTION) {
        multiply_schoolbook(r, shorter, longer, byte_modulus(p));
        return;
    }
    scratch_mark_t mark = scratch_mark();
    /* A level of the recursion takes less than twice the length that it leaves to the next, but for
     * rounding, and there are fewer than WORD_BITS levels. */
    uint8_t *room = scratch_alloc(5 * a_length + 2L * LINE_BYTES * WORD_BITS, 1);
    multiply(r, shorter, longer, room, byte_modulus(p));
    scratch_release(mark);
}
