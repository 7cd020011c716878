/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The path for AVX-512 with VNNI. */
#include "bytes/path.h"

#ifdef __x86_64__
#include <immintrin.h>

#define VEC_BYTES 64
#define TILE_ROWS 6
#define NATIVE_DOT 1
#define HAS_LOOKUP 1
#define TARGET __attribute__((target("avx512f,avx512bw,avx512vl,avx512vnni,bmi2")))
#include "bytes/kernels.h"

INLINE vec_t vec_load_part(const uint8_t *from, long count)
{
    return (vec_t)_mm512_maskz_loadu_epi8(_bzhi_u64(UINT64_MAX, count), from);
}

INLINE void vec_store_part(uint8_t *to, vec_t x, long count)
{
    _mm512_mask_storeu_epi8(to, _bzhi_u64(UINT64_MAX, count), (__m512i)x);
}

INLINE vec16_t vec_mul_high(vec16_t x, uint8_t y)
{
    return (vec16_t)_mm512_mulhi_epu16((__m512i)x, _mm512_set1_epi16(y));
}

INLINE vec_t vec_spread_half(vec_t x)
{
    return (vec_t)_mm512_cvtepu8_epi16(_mm512_castsi512_si256((__m512i)x));
}

INLINE vec_t vec_gather_half(vec16_t x)
{
    return (vec_t)_mm512_castsi256_si512(_mm512_cvtepi16_epi8((__m512i)x));
}

INLINE vec_t vec_lookup(vec_t x, vec_t picks)
{
    return (vec_t)_mm512_shuffle_epi8((__m512i)x, (__m512i)picks);
}

INLINE vec_t vec_rotate(vec_t x)
{
    return (vec_t)_mm512_alignr_epi32((__m512i)x, (__m512i)x, 15);
}

INLINE vec32_t vec_dot(vec32_t sum, vec_t x, vec_t y, terms_t terms)
{
    (void)terms;
    return (vec32_t)_mm512_dpbusd_epi32((__m512i)sum, (__m512i)x, (__m512i)y);
}

INLINE uint64_t vec_to_bits(vec_t x)
{
    return _mm512_test_epi8_mask((__m512i)x, (__m512i)x);
}

INLINE vec_t vec_from_bits(uint64_t bits)
{
    return (vec_t)_mm512_maskz_set1_epi8(bits, 1);
}

static bool available(void)
{
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl") &&
           __builtin_cpu_supports("avx512vnni") && __builtin_cpu_supports("bmi2");
}

const byte_path_t byte_path_avx512 = {
    .name = "avx512-vnni",
    .available = available,
    .kernels = &kernels,
    .carryless_mul = carryless_mul_pclmul,
    .terms_per_slice = 2.5e9,
    .karatsuba_from = MOST_TERMS,
    .fourier_from = {650, 1750, 1750},
};
#endif
