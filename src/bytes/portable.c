/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The path for every processor: the compiler maps vectors of 16 bytes to SSE2, NEON or words. */
#define VEC_BYTES 16
#define TILE_ROWS 2
#define NATIVE_DOT 0
#define HAS_LOOKUP 0
#define TARGET
#include "bytes/kernels.h"

typedef uint8_t half_vec_t __attribute__((vector_size(VEC_BYTES / 2)));
typedef int16_t signed16_t __attribute__((vector_size(VEC_BYTES)));
typedef int32_t signed32_t __attribute__((vector_size(VEC_BYTES)));

static const uint64_t EVERY_BYTE = 0x0101010101010101;

INLINE vec_t vec_load_part(const uint8_t *from, long count)
{
    uint64_t first, last = load_last_word(from, count);
    if (count < 8)
        return (vec_t)(vec64_t){last, 0};
    memcpy(&first, from, sizeof first);
    return (vec_t)(vec64_t){first, last};
}

INLINE void vec_store_part(uint8_t *to, vec_t x, long count)
{
    copy_part(to, &x, count);
}

INLINE vec16_t vec_mul_high(vec16_t x, uint8_t y)
{
    return ((x >> 8) * y + ((x & 0xff) * y >> 8)) >> 8;
}

INLINE vec_t vec_spread_half(vec_t x)
{
    return (vec_t) __builtin_convertvector((half_vec_t)((vec64_t)x)[0], vec16_t);
}

INLINE vec_t vec_gather_half(vec16_t x)
{
    return (vec_t)(vec64_t){(uint64_t) __builtin_convertvector(x, half_vec_t), 0};
}

INLINE vec_t vec_rotate(vec_t x)
{
    vec32_t lanes = (vec32_t)x;
    return (vec_t)(vec32_t){lanes[3], lanes[0], lanes[1], lanes[2]};
}

INLINE vec32_t add_halves(vec16_t x)
{
    return (vec32_t)(((signed32_t)((vec32_t)x << 16) >> 16) + ((signed32_t)x >> 16));
}

INLINE vec32_t vec_dot(vec32_t sum, vec_t x, vec_t y, terms_t terms)
{
    vec16_t x_even = (vec16_t)x & 0xff, x_odd = (vec16_t)x >> 8;
    if (terms == TERMS_LARGE)
        return sum + add_halves(x_even * (vec16_t)((signed16_t)((vec16_t)y << 8) >> 8)) +
               add_halves(x_odd * (vec16_t)((signed16_t)y >> 8));
    vec16_t pairs = x_even * ((vec16_t)y & 0xff) + x_odd * ((vec16_t)y >> 8);
    return sum + (terms == TERMS_TINY ? (vec32_t)pairs : vec_total((vec32_t)pairs, TERMS_TINY));
}

/* The multiplier moves the low bit of byte i to bit 56 + i. */
INLINE uint64_t vec_to_bits(vec_t x)
{
    const uint64_t gather = 0x0102040810204080;
    return ((vec64_t)x)[0] * gather >> 56 | (((vec64_t)x)[1] * gather >> 56) << 8;
}

INLINE vec_t vec_from_bits(uint64_t bits)
{
    vec64_t copies = {(bits & 0xff) * EVERY_BYTE, (bits >> 8 & 0xff) * EVERY_BYTE};
    return (vec_t)((vec_t)(copies & 0x8040201008040201) != 0) & 1;
}

static bool available(void)
{
    return true;
}

const byte_path_t byte_path_portable = {
    .name = "portable",
    .available = available,
    .kernels = &kernels,
    .terms_per_slice = 2e8,
    .karatsuba_from = 256,
    .fourier_from = {150, 200, 100},
};
