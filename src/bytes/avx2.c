/* The path for AVX2. */
#include "bytes/path.h"

#ifdef __x86_64__
#include <immintrin.h>

#define VEC_BYTES 32
#define TILE_ROWS 3
#define NATIVE_DOT 0
#define TARGET __attribute__((target("avx2")))
#include "bytes/kernels.h"

INLINE vec16_t vec_mul_high(vec16_t x, uint16_t y)
{
    return (vec16_t)_mm256_mulhi_epu16((__m256i)x, _mm256_set1_epi16((short)y));
}

/* The sums of two products, which saturate at 15 bits. */
INLINE vec16_t pair_products(vec16_t x, vec_t y)
{
    return (vec16_t)_mm256_maddubs_epi16((__m256i)x, (__m256i)y);
}

INLINE sum_t add_halves(vec16_t x)
{
    return (sum_t)_mm256_madd_epi16((__m256i)x, _mm256_set1_epi16(1));
}

INLINE sum_t vec_dot(sum_t sum, vec_t x, vec_t y, terms_t terms)
{
    if (terms == TERMS_TINY)
        return (sum_t)((vec16_t)sum + pair_products((vec16_t)x, y));
    if (terms == TERMS_SMALL)
        return sum + add_halves(pair_products((vec16_t)x, y));
    return sum + add_halves(pair_products((vec16_t)x & 0xff, y)) +
           add_halves(pair_products((vec16_t)x & 0xff00, y));
}

INLINE uint64_t vec_to_bits(vec_t x)
{
    return (uint32_t)_mm256_movemask_epi8((__m256i)((vec16_t)x << 7));
}

INLINE vec_t vec_from_bits(uint64_t bits)
{
    const long long every_byte = 0x0101010101010101;
    __m256i sources = _mm256_setr_epi64x(0, every_byte, 2 * every_byte, 3 * every_byte);
    __m256i copies = _mm256_shuffle_epi8(_mm256_set1_epi32((int)bits), sources);
    return (vec_t)((vec_t)(copies & _mm256_set1_epi64x((long long)0x8040201008040201)) != 0) & 1;
}

static bool available(void)
{
    return __builtin_cpu_supports("avx2");
}

const byte_path_t byte_path_avx2 = {
    .name = "avx2",
    .available = available,
    .kernels = &kernels,
    .terms_per_slice = 6e8,
    .karatsuba_from = 256,
    .karatsuba_to = 10000,
};
#endif
