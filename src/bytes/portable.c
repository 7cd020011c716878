/* The path for every processor: the compiler maps vectors of 16 bytes to SSE2, NEON or words. */
#define VEC_BYTES 16
#define TILE_ROWS 2
#define NATIVE_DOT 0
#define TARGET
#include "bytes/kernels.h"

typedef int16_t signed16_t __attribute__((vector_size(VEC_BYTES)));
typedef uint64_t vec64_t __attribute__((vector_size(VEC_BYTES)));

static const uint64_t EVERY_BYTE = 0x0101010101010101;

INLINE vec16_t vec_mul_high(vec16_t x, uint16_t y)
{
    vec16_t high = x;
    for (int i = 0; i < VEC_BYTES / 2; i++)
        high[i] = (uint32_t)x[i] * y >> 16;
    return high;
}

INLINE sum_t add_halves(vec16_t x)
{
    return ((sum_t)((vec32_t)x << 16) >> 16) + ((sum_t)x >> 16);
}

INLINE sum_t vec_dot(sum_t sum, vec_t x, vec_t y, terms_t terms)
{
    vec16_t x_even = (vec16_t)x & 0xff, x_odd = (vec16_t)x >> 8;
    if (terms == TERMS_LARGE)
        return sum + add_halves(x_even * (vec16_t)((signed16_t)((vec16_t)y << 8) >> 8)) +
               add_halves(x_odd * (vec16_t)((signed16_t)y >> 8));
    vec16_t pairs = x_even * ((vec16_t)y & 0xff) + x_odd * ((vec16_t)y >> 8);
    if (terms == TERMS_TINY)
        return (sum_t)((vec16_t)sum + pairs);
    return sum + (sum_t)vec_total((sum_t)pairs, TERMS_TINY);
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
    .terms_per_slice = 1e8,
    .karatsuba_from = 128,
    .karatsuba_to = 500,
};
