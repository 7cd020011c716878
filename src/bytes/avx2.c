/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The path for AVX2. */
#include "bytes/path.h"

#ifdef __x86_64__
#include <immintrin.h>

#define VEC_BYTES 32
#define TILE_ROWS 3
#define NATIVE_DOT 0
#define HAS_LOOKUP 1
#define TARGET __attribute__((target("avx2,pclmul")))
#include "bytes/kernels.h"

INLINE vec_t vec_load_part(const uint8_t *from, long count)
{
    __m256i places = _mm256_setr_epi64x(0, 1, 2, 3), words = _mm256_set1_epi64x(count >> 3);
    __m256i last = _mm256_set1_epi64x((long long)load_last_word(from, count));
    return (vec_t)(_mm256_maskload_epi64((const void *)from, places < words) |
                   (last & (places == words)));
}

INLINE void vec_store_part(uint8_t *to, vec_t x, long count)
{
    copy_part(to, &x, count);
}

INLINE vec16_t vec_mul_high(vec16_t x, uint8_t y)
{
    return (vec16_t)_mm256_mulhi_epu16((__m256i)x, _mm256_set1_epi16(y));
}

INLINE vec_t vec_spread_half(vec_t x)
{
    return (vec_t)_mm256_cvtepu8_epi16(_mm256_castsi256_si128((__m256i)x));
}

INLINE vec_t vec_gather_half(vec16_t x)
{
    return (vec_t)_mm256_permute4x64_epi64(_mm256_packus_epi16((__m256i)x, (__m256i)x), 8);
}

INLINE vec_t vec_lookup(vec_t x, vec_t picks)
{
    return (vec_t)_mm256_shuffle_epi8((__m256i)x, (__m256i)picks);
}

INLINE vec_t vec_rotate(vec_t x)
{
    return (vec_t)_mm256_permutevar8x32_epi32((__m256i)x,
                                              _mm256_setr_epi32(7, 0, 1, 2, 3, 4, 5, 6));
}

/* The sums of two products, which saturate at 15 bits. */
INLINE vec16_t pair_products(vec16_t x, vec_t y)
{
    return (vec16_t)_mm256_maddubs_epi16((__m256i)x, (__m256i)y);
}

INLINE vec32_t add_halves(vec16_t x)
{
    return (vec32_t)_mm256_madd_epi16((__m256i)x, _mm256_set1_epi16(1));
}

INLINE vec32_t vec_dot(vec32_t sum, vec_t x, vec_t y, terms_t terms)
{
    if (terms == TERMS_TINY)
        return sum + (vec32_t)pair_products((vec16_t)x, y);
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

TARGET void carryless_mul_pclmul(uint64_t *r, const uint64_t *a, long a_words, const uint64_t *b,
                                 long b_words)
{
    r[0] = 0;
    for (long k = 0; k < a_words + b_words - 1; k++) {
        __m128i sum = {(long long)r[k], 0};
        long i = larger(0, k - b_words + 1), last = smaller(k, a_words - 1);
        for (; i < last; i += 2) {
            __m128i x = _mm_loadu_si128((const void *)(a + i));
            __m128i y = _mm_loadu_si128((const void *)(b + k - i - 1));
            sum ^= _mm_clmulepi64_si128(x, y, 0x10) ^ _mm_clmulepi64_si128(x, y, 0x01);
        }
        if (i == last)
            sum ^=
                _mm_clmulepi64_si128((__m128i){(long long)a[i]}, (__m128i){(long long)b[k - i]}, 0);
        r[k] = sum[0];
        r[k + 1] = sum[1];
    }
}

/* The products in doubles need FMA. */
static bool available(void)
{
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("pclmul") &&
           __builtin_cpu_supports("fma");
}

const byte_path_t byte_path_avx2 = {
    .name = "avx2",
    .available = available,
    .kernels = &kernels,
    .carryless_mul = carryless_mul_pclmul,
    .terms_per_slice = 8e8,
    .karatsuba_from = 256,
    .fourier_from = {450, 600, 200},
};
#endif
