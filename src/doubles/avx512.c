/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The path for AVX-512. */
#include "doubles/block.h"

#ifdef __x86_64__
#include <immintrin.h>

#define LANES 8
#define TILE_LINES 12
#define TARGET __attribute__((target("avx512f,fma")))
#include "doubles/kernel.h"

INLINE __mmask8 first_lanes(long count)
{
    return (1U << larger(count, 0)) - 1;
}

INLINE words_t load_part(const uint64_t *from, long count)
{
    return (words_t)_mm512_maskz_loadu_epi64(first_lanes(count), from);
}

INLINE void store_part(uint64_t *to, words_t x, long count)
{
    _mm512_mask_storeu_epi64(to, first_lanes(count), (__m512i)x);
}

TARGET void double_block_avx512(const double_block_t *block)
{
    multiply_block(block);
}
#endif
